/* Answers as a textbook gives them: for real x, by the taught methods where those suffice, and in the taught forms. */
#ifndef TEXTBOOK_TEXTBOOK_H
#define TEXTBOOK_TEXTBOOK_H

#include "definite/problem.h"
#include "textbook/odd_roots.h"

/* An odd root is the real one, in f and in the answer. */
NotedIntegral integrate_as_taught(Expr f, Expr x, Wishes wishes, StepList *steps);

/* The same for a definite integral. */
Definite integrate_definite_as_taught(DefiniteProblem problem);

#endif
