(* Logarithms. Each antiderivative is the library's own, confirmed by differentiation. *)

{x^4*Log[3*x]^3, x, 0, -6*x^5/625 + 6*x^5*Log[3*x]/125 - 3*x^5*Log[3*x]^2/25 + x^5*Log[3*x]^3/5}
{x^k/Log[p*x^q]^2, x, 0, (1 + k)*x^(1 + k)*ExpIntegralEi[(1 + k)*Log[p*x^q]/q]/(q^2*(p*x^q)^((1 + k)/q)) - x^(1 + k)/(q*Log[p*x^q])}
{x*Sqrt[2+Log[x^3]], x, 0, x^2*Sqrt[2 + Log[x^3]]/2 - Sqrt[6]*E^(-4/3)*Sqrt[Pi]*x^2*Erfi[Sqrt[2/3]*Sqrt[2 + Log[x^3]]]/(8*(x^3)^(2/3))}
{(1+x)/Log[2+3*x], x, 0, ExpIntegralEi[2*Log[2 + 3*x]]/9 + LogIntegral[2 + 3*x]/9}
{Log[p*x^q]^2/(3+x)^2, x, 0, -2*q*Log[1 + 3/x]*Log[p*x^q]/3 - Log[p*x^q]^2/(3 + x) + 2*q^2*PolyLog[2, -3/x]/3}
{Log[2+x]^3/(5+x), x, 0, Log[2 + x]^3*Log[(5 + x)/3] + 3*Log[2 + x]^2*PolyLog[2, -(2 + x)/3] - 6*Log[2 + x]*PolyLog[3, -(2 + x)/3] + 6*PolyLog[4, -(2 + x)/3]}
{Log[3+x]/(2+x^2), x, 0, I*Log[-(I*Sqrt[2] + x)/(3 - I*Sqrt[2])]*Log[3 + x]/(2*Sqrt[2]) - I*Log[3 + x]*Log[(I*Sqrt[2] - x)/(3 + I*Sqrt[2])]/(2*Sqrt[2]) - I*PolyLog[2, (3 + x)/(3 + I*Sqrt[2])]/(2*Sqrt[2]) + I*PolyLog[2, (3 + x)/(3 - I*Sqrt[2])]/(2*Sqrt[2])}
{Log[(1+x)/(4+x)]^2/(2+x), x, 0, -Log[3/(4 + x)]*Log[(1 + x)/(4 + x)]^2 + Log[(1 + x)/(4 + x)]^2*Log[3*(2 + x)/(4 + x)] - 2*Log[(1 + x)/(4 + x)]*PolyLog[2, (1 + x)/(4 + x)] + 2*Log[(1 + x)/(4 + x)]*PolyLog[2, -2*(1 + x)/(4 + x)] + 2*PolyLog[3, (1 + x)/(4 + x)] - 2*PolyLog[3, -2*(1 + x)/(4 + x)]}
{x*Log[p*(1+x)^q/(3+x)^q]^2, x, 0, 4*q^2*Log[1 + x] - 2*q*(3 + x)*Log[p*(1 + x)^q/(3 + x)^q] - 8*q*Log[2/(3 + x)]*Log[p*(1 + x)^q/(3 + x)^q] - (1 - x^2)*Log[p*(1 + x)^q/(3 + x)^q]^2/2 - 8*q^2*PolyLog[2, (1 + x)/(3 + x)]}
{Log[3*x]^2*Log[2+x^2]/x, x, 0, Log[3*x]^3*Log[2 + x^2]/3 - Log[3*x]^3*Log[1 + x^2/2]/3 - Log[3*x]^2*PolyLog[2, -x^2/2]/2 + Log[3*x]*PolyLog[3, -x^2/2]/2 - PolyLog[4, -x^2/2]/4}
{Log[1+x]*Log[3+x]/(2+x), x, 0, Log[1 + x]^2*Log[2 + x]/2 + Log[-(2 + x)]*Log[3 + x]^2/2 + Log[2/(3 + x)]*(Log[1 + x] - Log[3 + x])^2/2 - Log[2*(2 + x)/(3 + x)]*(Log[1 + x] - Log[3 + x])^2/2 + Log[1 + x]*PolyLog[2, -(1 + x)] + (Log[1 + x] - Log[3 + x])*PolyLog[2, (1 + x)/(3 + x)] - (Log[1 + x] - Log[3 + x])*PolyLog[2, -(1 + x)/(3 + x)] + Log[3 + x]*PolyLog[2, 3 + x] - PolyLog[3, -(1 + x)] - PolyLog[3, (1 + x)/(3 + x)] + PolyLog[3, -(1 + x)/(3 + x)] - PolyLog[3, 3 + x]}
{x*Log[x]*Log[2+x], x, 0, -x*(6 - x)/4 + (x - x^2/4 + 2*Log[2])*Log[x] + (1 - x^2/4)*Log[2 + x] - (2 + x)*(2 - x)*Log[x]*Log[2 + x]/2 - 2*PolyLog[2, -x/2]}
{Log[2*x]/(x*Sqrt[4+x]), x, 0, -2*Log[1 + E^(2*ArcTanh[Sqrt[4 + x]/2])]*ArcTanh[Sqrt[4 + x]/2] - Log[2*x]*ArcTanh[Sqrt[4 + x]/2] + ArcTanh[Sqrt[4 + x]/2]^2 - PolyLog[2, -E^(2*ArcTanh[Sqrt[4 + x]/2])]}
{Log[3*x]/Sqrt[2+x^2], x, 0, Sqrt[1 + x^2/2]*(-2*Sqrt[2]*Log[1 - E^(2*ArcSinh[x/Sqrt[2]])]*ArcSinh[x/Sqrt[2]] + 2*Sqrt[2]*Log[3*x]*ArcSinh[x/Sqrt[2]] + Sqrt[2]*ArcSinh[x/Sqrt[2]]^2 - Sqrt[2]*PolyLog[2, E^(2*ArcSinh[x/Sqrt[2]])])/(2*Sqrt[2 + x^2])}
{x^2*Log[3+x^3]^2, x, 0, 2*x^3/3 - 2*(3 + x^3)*Log[3 + x^3]/3 + (3 + x^3)*Log[3 + x^3]^2/3}
{x*Log[2+E^(3*x)], x, 0, x^2*Log[2 + E^(3*x)]/2 - x^2*Log[1 + E^(3*x)/2]/2 - x*PolyLog[2, -E^(3*x)/2]/3 + PolyLog[3, -E^(3*x)/2]/9}
{Log[5*x^q]/(x^2*Log[x]), x, 0, (Log[5*x^q] - q*Log[x])*ExpIntegralEi[-Log[x]] - q/x}
{x^2*Sin[3*Log[x]], x, 0, x^3*Sin[3*Log[x]]/6 - x^3*Cos[3*Log[x]]/6}
{Log[x*(2+x)]^2/(1+x), x, 0, 2*Log[x]^2*Log[1 + x] + 2*Log[-(1 + x)]*Log[2 + x]^2 + Log[2/(2 + x)]*(Log[x] - Log[2 + x])^2 + 2*Log[x]*Log[1 + x]*(-Log[x] - Log[2 + x] + Log[x*(2 + x)]) + Log[1 + x]*(-Log[x] - Log[2 + x] + Log[x*(2 + x)])^2 - (Log[x] - Log[2 + x])^2*Log[1 + x/(2 + x)] + 4*Log[x]*PolyLog[2, -x] + 2*(-Log[x] - Log[2 + x] + Log[x*(2 + x)])*PolyLog[2, -x] - 2*(-Log[x] - Log[2 + x] + Log[x*(2 + x)])*PolyLog[2, -(1 + x)] + 2*(Log[x] - Log[2 + x])*PolyLog[2, x/(2 + x)] - 2*(Log[x] - Log[2 + x])*PolyLog[2, -x/(2 + x)] + 4*Log[2 + x]*PolyLog[2, 2 + x] - 4*PolyLog[3, -x] - 2*PolyLog[3, x/(2 + x)] + 2*PolyLog[3, -x/(2 + x)] - 4*PolyLog[3, 2 + x]}
{Log[x]/(2 + x + x^3), x, 0, Log[x]*Log[1 + x]/4 + I*(3 + I*Sqrt[7])*Log[x]*Log[1 + 2*x/(I*Sqrt[7] - 1)]/(8*Sqrt[7]) - I*(3 - I*Sqrt[7])*Log[x]*Log[1 - 2*x/(1 + I*Sqrt[7])]/(8*Sqrt[7]) + PolyLog[2, -x]/4 + I*(3 + I*Sqrt[7])*PolyLog[2, -2*x/(I*Sqrt[7] - 1)]/(8*Sqrt[7]) - I*(3 - I*Sqrt[7])*PolyLog[2, 2*x/(1 + I*Sqrt[7])]/(8*Sqrt[7])}
