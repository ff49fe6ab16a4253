/* Identities that bring each function to a point where it has a plain series. */
#ifndef ANALYSIS_LOCAL_H
#define ANALYSIS_LOCAL_H

#include "analysis/witness.h"

/* For small positive t, `e` with all that is singular in it written through powers, exponentials and logarithms. */
Expr in_local_form(Witness *w, Expr e, Expr t);

/* An elementary function other than log, one step nearer to exponentials and logarithms; otherwise NULL. */
Expr through_exp_and_log(Expr call);

#endif
