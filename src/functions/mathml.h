/* Pieces of MathML, for the forms of calls. */
#ifndef FUNCTIONS_MATHML_H
#define FUNCTIONS_MATHML_H

#define MATHML_OPEN "<mrow><mo>(</mo>"
#define MATHML_CLOSE "<mo>)</mo></mrow>"
#define MATHML_COMMA "<mo>,</mo>"
#define MATHML_SEMICOLON "<mo>;</mo>"
#define MATHML_BAR "<mo stretchy=\"true\" form=\"infix\" lspace=\"0.2em\" rspace=\"0.2em\">|</mo>"
#define MATHML_THIN "<mspace width=\"0.17em\"></mspace>"
#define MATHML_DIFFERENTIAL MATHML_THIN "<mi mathvariant=\"normal\">d</mi>"

/* The forms of a function whose first argument is a subscript, as in J_n(z). */
#define SUBSCRIPTED(in_latex, in_mathml)                                                                               \
    .latex = in_latex "_{#1}\\left(#2\\right)", .mathml = "<msub>" in_mathml "#1</msub>" MATHML_OPEN "#2" MATHML_CLOSE

#endif
