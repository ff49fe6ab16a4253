/* The methods that need no antiderivative: the rules of rules/definite. docs/transforms.md describes them. */
#ifndef DEFINITE_TABLES_TABLES_H
#define DEFINITE_TABLES_TABLES_H

#include "definite/method.h"

/* Where an infinite range or a parameter makes a table's conditions the better ones, or a high degree its value; and
 * that value is short. */
Expr by_short_table_entry(Task *task);

/* By the antiderivative, unless its value is not as a table would have it and the rules give a plainer one. */
Expr by_antiderivative_or_tables(Task *task);

Expr by_tables(Task *task);

/* The value of the task in its shortest form, without I where the integrand is proved real. */
Expr as_in_a_table(Task *task, Expr value);

/* By the rules whose ids start so, and then by any. For the tests. */
Expr by_table_entry(Task *task, const char *prefix);

#endif
