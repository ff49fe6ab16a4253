(* Hyperbolic functions, through the rules that they share with the circular ones.
   The last fields are the library's own answers, confirmed by differentiation. *)

{Sinh[5*x]^4*Cosh[5*x]^2, x, 0, x/16 + Sinh[5*x]*Cosh[5*x]/80 - Sinh[5*x]*Cosh[5*x]^3/40 + Sinh[5*x]^3*Cosh[5*x]^3/30}
{Coth[3*x]^3*Sech[3*x], x, 0, -Coth[3*x]*Csch[3*x]/6 - ArcTanh[Cosh[3*x]]/6}
{(u + w*Sinh[3*x])/(7 + 2*Sinh[3*x])^2, x, 0, 2*(7*u + 2*w)*ArcTanh[(7*Tanh[3*x/2] - 2)/Sqrt[53]]/(159*Sqrt[53]) - (2*u - 7*w)*Cosh[3*x]/(159*(7 + 2*Sinh[3*x]))}
{Cosh[3*x]/(7 + 7*I*Sinh[3*x])^(5/2), x, 0, 2*I/(63*(7 + 7*I*Sinh[3*x])^(3/2))}
{Sinh[3*x]^2/(u + w*Tanh[3*x]), x, 0, -u*(u^2 + w^2)*x/(2*(u + w)^2*(u - w)^2) + u^2*w*Log[w*Sinh[3*x] + u*Cosh[3*x]]/(3*(u + w)^2*(u - w)^2) - Cosh[3*x]^2*(w - u*Tanh[3*x])/(6*(u + w)*(u - w))}
{1/(7 + 2*Cosh[3*x] + 5*Sinh[3*x])^2, x, 0, -(2*Sinh[3*x] + 5*Cosh[3*x])/(210*(7 + 5*Sinh[3*x] + 2*Cosh[3*x])) - ArcTanh[(10 - 10*Tanh[3*x/2])/(2*Sqrt[70])]/(15*Sqrt[70])}
{Sqrt[u + u*Sech[3*x]], x, 0, 2*Sqrt[u]*ArcTanh[Sqrt[u]*Tanh[3*x]/Sqrt[u + u*Sech[3*x]]]/3}
{Cosh[3*x]*Sqrt[7 + 2*Cosh[3*x]], x, 0, 2*Sinh[3*x]*Sqrt[7 + 2*Cosh[3*x]]/9 + 5*I*EllipticF[3*I*x/2, 4/9]/3 - 7*I*EllipticE[3*I*x/2, 4/9]/3}
{Tanh[3*x]^2*Sqrt[7 + 2*Sinh[3*x]^2], x, 0, Sqrt[7 + 2*Sinh[3*x]^2]*Tanh[3*x]/3 + Sqrt[7 + 2*Sinh[3*x]^2]*Sech[3*x]*(Sqrt[7]*EllipticF[ArcTan[Sinh[3*x]], 5/7] - 2*Sqrt[7]*EllipticE[ArcTan[Sinh[3*x]], 5/7])/(3*Sqrt[(7 + 2*Sinh[3*x]^2)*Sech[3*x]^2])}
{Coth[3*x]*Sqrt[7 + 2*Tanh[3*x]^2], x, 0, ArcTanh[Sqrt[7 + 2*Tanh[3*x]^2]/3] - Sqrt[7]*ArcTanh[Sqrt[7 + 2*Tanh[3*x]^2]/Sqrt[7]]/3}
{(7*Sech[3*x])^k, x, 0, Sqrt[-Sinh[3*x]^2]*Coth[3*x]*(7*Sech[3*x])^k*Hypergeometric2F1[1/2 - k/2, 1/2, 3/2 - k/2, Cosh[3*x]^2]/(3*(1 - k))}
{Sinh[7*x]*Sech[2*x], x, 0, -8*Cosh[x]^3 + 32*Cosh[x]^5/5 + ArcTanh[Sqrt[2]*Cosh[x]]/Sqrt[2]}
{x^2*Csch[3*x]^3*Sech[3*x]^3, x, 0, Log[Sinh[3*x]]/27 - Log[Cosh[3*x]]/27 + x^2*(Tanh[3*x]^2 - Coth[3*x]^2)/6 - x*Sech[3*x]*Csch[3*x]/9 + 4*x^2*ArcTanh[E^(6*x)]/3 - 2*x*PolyLog[2, E^(6*x)]/9 + 2*x*PolyLog[2, -E^(6*x)]/9 + PolyLog[3, E^(6*x)]/27 - PolyLog[3, -E^(6*x)]/27}
{x^2*Sqrt[7 + 7*Cosh[3*x]], x, 0, 112*Sinh[3*x]/(27*Sqrt[7 + 7*Cosh[3*x]]) + 14*x^2*Sinh[3*x]/(3*Sqrt[7 + 7*Cosh[3*x]]) - 8*x*Sqrt[7 + 7*Cosh[3*x]]/9}
{Sinh[2 + 7*x]^3/x^2, x, 0, 3*Sinh[2 + 7*x]/(4*x) - Sinh[6 + 21*x]/(4*x) - 21*Sinh[2]*SinhIntegral[7*x]/4 + 21*Sinh[6]*SinhIntegral[21*x]/4 - 21*Cosh[2]*CoshIntegral[7*x]/4 + 21*Cosh[6]*CoshIntegral[21*x]/4}
{x^2*Cosh[1 + 7*x^2], x, 0, x*Sinh[1 + 7*x^2]/14 + E^(-1)*Sqrt[Pi]*Erf[Sqrt[7]*x]/(56*Sqrt[7]) - E*Sqrt[Pi]*Erfi[Sqrt[7]*x]/(56*Sqrt[7])}
{x*Sin[3*x]*Cosh[7*x], x, 0, 7*x*Sin[3*x]*Sinh[7*x]/58 + 21*Cos[3*x]*Sinh[7*x]/1682 - 10*Sin[3*x]*Cosh[7*x]/841 - 3*x*Cos[3*x]*Cosh[7*x]/58}
{E^(3*x)*Coth[6*x]^2, x, 0, E^(3*x)/3 + E^(3*x)/(3*(1 - E^(12*x))) - ArcTan[E^(3*x)]/6 - ArcTanh[E^(3*x)]/6}
