(* Constants that are integers in disguise: Sqrt[7 + 4*Sqrt[3]] - Sqrt[3] is 2, and Sin[a]^2 + Cos[a]^2 is 1. *)
{x*(Sin[a]^2 + Cos[a]^2)^x, x, 1, x^2/2}
{(Sqrt[7 + 4*Sqrt[3]] - Sqrt[3] - 1)^(x^2), x, 1, x}
{1/(Sqrt[7 + 4*Sqrt[3]] - Sqrt[3] + 2*Cos[x]), x, 1, Tan[x/2]/2}
{Gamma[Sqrt[7 + 4*Sqrt[3]] - Sqrt[3] - 2, x]/x^2, x, 1, Gamma[-1, x] - Gamma[0, x]/x}
