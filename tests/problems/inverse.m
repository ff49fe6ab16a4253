(* Inverse trigonometric and hyperbolic functions. Each antiderivative is the library's own, confirmed by differentiation. *)

{x^2*ArcSin[3*x]^2, x, 0, -4*x/81 - 2*x^3/27 - 2*(-2 - 9*x^2)*Sqrt[1 - 9*x^2]*ArcSin[3*x]/243 + x^3*ArcSin[3*x]^2/3}
{x^3/ArcCos[2*x]^2, x, 0, x^3*Sqrt[1 - 4*x^2]/(2*ArcCos[2*x]) - CosIntegral[2*ArcCos[2*x]]/32 - CosIntegral[4*ArcCos[2*x]]/32}
{x*Sqrt[ArcSinh[p*x]], x, 0, (1/(4*p^2) + x^2/2)*Sqrt[ArcSinh[p*x]] - Sqrt[Pi]*Erf[Sqrt[2]*Sqrt[ArcSinh[p*x]]]/(16*Sqrt[2]*p^2) - Sqrt[Pi]*Erfi[Sqrt[2]*Sqrt[ArcSinh[p*x]]]/(16*Sqrt[2]*p^2)}
{(3-12*x^2)^(3/2)*ArcSin[2*x], x, 0, 3*Sqrt[3 - 12*x^2]*(1 - 20*x^2 + 16*x^4 + Sqrt[1 - 4*x^2]*(20*x - 32*x^3)*ArcSin[2*x] + 3*ArcSin[2*x]^2)/(32*Sqrt[1 - 4*x^2])}
{ArcCosh[2*x]/(x^2*Sqrt[1-4*x^2]), x, 0, -2*Sqrt[2*x - 1]*Sqrt[1 + 2*x]*Log[x]/Sqrt[1 - 4*x^2] - Sqrt[1 - 4*x^2]*ArcCosh[2*x]/x}
{ArcSin[x/2]^2/x^2, x, 0, -ArcSin[x/2]^2/x - 2*ArcSin[x/2]*ArcTanh[E^(I*ArcSin[x/2])] - I*PolyLog[2, E^(I*ArcSin[x/2])] + I*PolyLog[2, -E^(I*ArcSin[x/2])]}
{ArcTan[3*x]^2/(2+x), x, 0, -Log[1 + E^(2*I*ArcTan[3*x])]*ArcTan[3*x]^2 + Log[1 + (6 - I)*E^(2*I*ArcTan[3*x])/(6 + I)]*ArcTan[3*x]^2 - I*ArcTan[3*x]*PolyLog[2, -(6 - I)*E^(2*I*ArcTan[3*x])/(6 + I)] + I*ArcTan[3*x]*PolyLog[2, -E^(2*I*ArcTan[3*x])] + PolyLog[3, -(6 - I)*E^(2*I*ArcTan[3*x])/(6 + I)]/2 - PolyLog[3, -E^(2*I*ArcTan[3*x])]/2}
{ArcCot[2*x]/(3+x^2), x, 0, -I*Log[1 + (1 - 2*Sqrt[3])*E^(2*I*ArcCot[2*x])/(1 + 2*Sqrt[3])]*ArcCot[2*x]/(2*Sqrt[3]) + I*Log[1 + (1 + 2*Sqrt[3])*E^(2*I*ArcCot[2*x])/(1 - 2*Sqrt[3])]*ArcCot[2*x]/(2*Sqrt[3]) - PolyLog[2, -(1 - 2*Sqrt[3])*E^(2*I*ArcCot[2*x])/(1 + 2*Sqrt[3])]/(4*Sqrt[3]) + PolyLog[2, -(1 + 2*Sqrt[3])*E^(2*I*ArcCot[2*x])/(1 - 2*Sqrt[3])]/(4*Sqrt[3])}
{x/((2+8*x^2)^(3/2)*ArcTan[2*x]^2), x, 0, Sqrt[1 + 4*x^2]*CosIntegral[ArcTan[2*x]]/(8*Sqrt[2 + 8*x^2]) - x/(4*Sqrt[2 + 8*x^2]*ArcTan[2*x])}
{x*ArcTanh[1+2*x]^2, x, 0, Log[x]/8 + Log[1 + x]/8 + (1 + 2*x)*ArcTanh[1 + 2*x]/4 + Log[1 + E^(2*ArcTanh[1 + 2*x])]*ArcTanh[1 + 2*x]/2 - (1 - x^2)*ArcTanh[1 + 2*x]^2/2 + PolyLog[2, -E^(2*ArcTanh[1 + 2*x])]/4}
{ArcCoth[3*x^2]/(1+x), x, 0, -Log[1 + x]*Log[(I + Sqrt[3]*x)/(I - Sqrt[3])]/2 + Log[1 + x]*Log[(1 + Sqrt[3]*x)/(1 - Sqrt[3])]/2 - Log[1 + x]*Log[(I - Sqrt[3]*x)/(I + Sqrt[3])]/2 + Log[1 + x]*Log[(1 - Sqrt[3]*x)/(1 + Sqrt[3])]/2 + Log[1 + x]*ArcCoth[3*x^2] - PolyLog[2, Sqrt[3]*(1 + x)/(I + Sqrt[3])]/2 + PolyLog[2, Sqrt[3]*(1 + x)/(1 + Sqrt[3])]/2 - PolyLog[2, -Sqrt[3]*(1 + x)/(I - Sqrt[3])]/2 + PolyLog[2, -Sqrt[3]*(1 + x)/(1 - Sqrt[3])]/2}
{x^2*ArcSec[2*x]^2, x, 0, x/12 - Sqrt[1 - 1/(4*x^2)]*x^2*ArcSec[2*x]/6 + I*ArcTan[E^(I*ArcSec[2*x])]*ArcSec[2*x]/12 + x^3*ArcSec[2*x]^2/3 + I*PolyLog[2, I*E^(I*ArcSec[2*x])]/24 - I*PolyLog[2, -I*E^(I*ArcSec[2*x])]/24}
{ArcCsc[3+x], x, 0, (3 + x)*ArcCsc[3 + x] + ArcTanh[Sqrt[1 - 1/(3 + x)^2]]}
{ArcSech[2*x]^2/x^3, x, 0, -1/(4*x^2) + Sqrt[1/(2*x) - 1]*Sqrt[1 + 1/(2*x)]*ArcSech[2*x]/x + (1 - 1/(2*x^2))*ArcSech[2*x]^2}
{x*ArcCsch[3*x], x, 0, Sqrt[1 + 1/(9*x^2)]*x/6 + x^2*ArcCsch[3*x]/2}
{x^k*ArcSin[2*x]*Sqrt[1-4*x^2], x, 0, -2*x^(2 + k)/(2 + k)^2 + x^(1 + k)*Sqrt[1 - 4*x^2]*ArcSin[2*x]/(2 + k) + x^(1 + k)*ArcSin[2*x]*Hypergeometric2F1[1/2, (1 + k)/2, (3 + k)/2, 4*x^2]/((1 + k)*(2 + k)) - 2*x^(2 + k)*HypergeometricPFQ[{1, 1 + k/2, 1 + k/2}, {3/2 + k/2, 2 + k/2}, 4*x^2]/((1 + k)*(2 + k)^2)}
{1/ArcCos[1+3*x^2], x, 0, x*Csc[ArcCos[1 + 3*x^2]/2]*CosIntegral[ArcCos[1 + 3*x^2]/2]/2}
{x*E^(3*ArcTanh[2*x]), x, 0, (1 + 2*x)*(7 - 5*x - 2*x^2)/(4*Sqrt[1 - 4*x^2]) - 9*ArcSin[2*x]/8}
{E^ArcCoth[3*x]*Sqrt[2-18*x^2], x, 0, (3 + 1/x)^2*x*Sqrt[2 - 18*x^2]/(18*Sqrt[1 - 1/(9*x^2)])}
{E^(3*ArcTan[2*x])/(1+4*x^2)^(5/2), x, 0, (2 + 3*x + 3*x^2 + 2*x^3)*E^(3*ArcTan[2*x])/(15*(1 + 4*x^2)^(3/2))}
{E^(k*ArcTanh[2*x])*x^2, x, 0, -(1 - 2*x)^(1 - k/2)*(1 + 2*x)^(1 + k/2)*(k + 4*x)/48 - (2 + k^2)*(1 - 2*x)^(1 - k/2)*2^(k/2)*Hypergeometric2F1[-k/2, 1 - k/2, 2 - k/2, (1 - 2*x)/2]/(24*(2 - k))}
{x*E^(2*ArcSin[3*x]), x, 0, E^(2*ArcSin[3*x])*Sin[2*ArcSin[3*x]]/72 - E^(2*ArcSin[3*x])*Cos[2*ArcSin[3*x]]/72}
{E^ArcCsch[2*x]/x^3, x, 0, -4*(1 + 1/(4*x^2))^(3/2)/3 - 1/(6*x^3)}
{1/(x^2*ArcTanh[Tanh[1+2*x]]), x, 0, -2*Log[x]/(ArcTanh[Tanh[1 + 2*x]] - 2*x)^2 + 2*Log[ArcTanh[Tanh[1 + 2*x]]]/(ArcTanh[Tanh[1 + 2*x]] - 2*x)^2 - 1/(x*(ArcTanh[Tanh[1 + 2*x]] - 2*x))}
