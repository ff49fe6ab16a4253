/* Many or endlessly many break points, as a sum over the cells between them. */
#ifndef DEFINITE_CELLS_H
#define DEFINITE_CELLS_H

#include "definite/method.h"

/* For break points that lie evenly in some u(x): one cell is integrated with its number k as a parameter, and the
 * values are summed in closed form. */
Expr by_cells(Task *task);

#endif
