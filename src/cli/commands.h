/* What the program can be asked to do. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "options.h"

ExitCode run_batch(const Options *options);
ExitCode run_check(const Options *options);
ExitCode run_prompt(const Options *options);
ExitCode run_rules(const Options *options);

#endif
