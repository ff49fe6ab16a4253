/* Messages on standard error. */
#ifndef CLI_COMPLAIN_H
#define CLI_COMPLAIN_H

/* Writes "intrules: ..." and a newline to standard error. */
void complain(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Explains from errno why standard output failed, unless its reader has merely gone, as `head` does. */
void complain_of_output(void);

#endif
