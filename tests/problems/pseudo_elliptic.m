(* Algebraic integrands that one substitution makes rational, or simpler. Each is a derivative, multiplied out. *)
{(2 - x^3)/((1 + x^2 + x^3)*Sqrt[1 + x^3]), x, 1, 2*ArcTan[x/Sqrt[1 + x^3]]}
{(3*a - 4*x^7)/((a + x^7)^(1/3)*(a - b*x^3 + x^7)), x, 1, (Sqrt[3]*ArcTan[(1 + 2*b^(1/3)*x/(a + x^7)^(1/3))/Sqrt[3]] - Log[1 - b^(1/3)*x/(a + x^7)^(1/3)] + Log[1 + b^(1/3)*x/(a + x^7)^(1/3) + b^(2/3)*x^2/(a + x^7)^(2/3)]/2)/b^(1/3)}
{(4 - 3*x^2 - x^3)/((3 + 2*x + x^2 + x^3)*Sqrt[2 + x^3]), x, 1, 2*ArcTan[(1 + x)/Sqrt[2 + x^3]]}
{(2*x^3 - 3)*Sqrt[9 + 5*x^2 + 6*x^3 + x^6]/x^3, x, 1, (3 + x^3)*Sqrt[9 + 5*x^2 + 6*x^3 + x^6]/(2*x^2) + 5*ArcTanh[(3 + x^3)/Sqrt[9 + 5*x^2 + 6*x^3 + x^6]]/2}
{1/Sqrt[2*x^2 + Sqrt[9 + 4*x^4]], x, 1, x/(2*Sqrt[2*x^2 + Sqrt[9 + 4*x^4]]) + ArcTanh[2*x*Sqrt[2*x^2 + Sqrt[9 + 4*x^4]]/(3 + 2*x^2 + Sqrt[9 + 4*x^4])]/2}
