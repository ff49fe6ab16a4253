/* Identities that bring each function to a point where it has a plain series. */
#ifndef INTEGRATE_DEFINITE_LOCAL_H
#define INTEGRATE_DEFINITE_LOCAL_H

#include "integrate/definite/witness.h"

/* For small positive t, `e` with all that is singular in it written through powers, exponentials and logarithms. */
Expr in_local_form(Witness *w, Expr e, Expr t);

#endif
