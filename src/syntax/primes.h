/* The primes of f'(x), which are no tokens: they belong to the name that they follow. */
#ifndef SYNTAX_PRIMES_H
#define SYNTAX_PRIMES_H

#include "core/expr.h"
#include "syntax/lexer.h"

/* Moves past the primes right after the present token, and counts them. */
int64_t read_primes(Lexer *lexer);

/* Whether some name in the text may carry a prime. */
bool holds_a_prime(const char *text, size_t length);

/* Whether the name, as it is spelled in the text, carries a prime anywhere in it. */
bool carries_a_prime(const Lexer *lexer, Name spelling);

enum { MOST_PRIMES = 3 };

/* Of a derivative, where it is written with primes; otherwise 0. */
static inline int count_of_primes(Expr call) {
    const Expr order = call->args[1];
    return ex_is_small_integer(order) && order->value.num > 0 && order->value.num <= MOST_PRIMES ? (int)order->value.num
                                                                                                 : 0;
}

#endif
