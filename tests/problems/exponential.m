(* Exponentials. Each antiderivative is the library's own, confirmed by differentiation. *)

{(3+x)^3*E^(2-5*x), x, 0, -(4146 + 3855*x + 1200*x^2 + 125*x^3)*E^(2 - 5*x)/625}
{x^2*7^(3*x), x, 0, 7^(3*x)*(2 - 6*x*Log[7] + 9*x^2*Log[7]^2)/(27*Log[7]^3)}
{E^(p*x)/(q+x)^3, x, 0, p^2*E^(-p*q)*ExpIntegralEi[p*(q + x)]/2 - (1 + p*q + p*x)*E^(p*x)/(2*(q + x)^2)}
{E^(2*x)*(1+3*x)^(3/2), x, 0, 9*Sqrt[6]*E^(-2/3)*Sqrt[Pi]*Erfi[Sqrt[2/3]*Sqrt[1 + 3*x]]/32 - (5 - 12*x)*Sqrt[1 + 3*x]*E^(2*x)/8}
{(2+x)^k*5^x, x, 0, (2 + x)^k*Gamma[1 + k, -(2 + x)*Log[5]]/(25*Log[5]*(-(2 + x)*Log[5])^k)}
{x^6*E^(-3*x^2), x, 0, 5*Sqrt[Pi]*Erf[Sqrt[3]*x]/(144*Sqrt[3]) - x*(5 + 10*x^2 + 12*x^4)*E^(-3*x^2)/72}
{x^k*E^(p*x^3), x, 0, -x^(1 + k)*(-p*x^3)^(-1/3 - k/3)*Gamma[(1 + k)/3, -p*x^3]/3}
{E^(p/x^2)/x^6, x, 0, -(2*p - 3*x^2)*E^(p/x^2)/(4*p^2*x^3) - 3*Sqrt[Pi]*Erfi[Sqrt[p]/x]/(8*p^(5/2))}
{(1+x)^2*E^(3*x-x^2), x, 0, -(7 + 2*x)*E^(3*x - x^2)/4 - 27*E^(9/4)*Sqrt[Pi]*Erf[(3 - 2*x)/2]/8}
{E^(1+3*x+3*x^2+x^3)*x, x, 0, (1 + x)*Gamma[1/3, -(1 + x)^3]/(3*(-(1 + x)^3)^(1/3)) - (1 + x)^2*Gamma[2/3, -(1 + x)^3]/(3*(-(1 + x)^3)^(2/3))}
{E^x/(x^2-3), x, 0, E^(Sqrt[3])*ExpIntegralEi[-(Sqrt[3] - x)]/(2*Sqrt[3]) - E^(-Sqrt[3])*ExpIntegralEi[Sqrt[3] + x]/(2*Sqrt[3])}
{E^((1+x)/(3+x))/(2+x)^2, x, 0, 2*E^(-1)*ExpIntegralEi[2*(2 + x)/(3 + x)] - (3 + x)*E^((1 + x)/(3 + x))/(2 + x)}
{8^x/(3+4^x), x, 0, 4^(x/2)/Log[2] - Sqrt[3]*ArcTan[4^(x/2)/Sqrt[3]]/Log[2]}
{E^(3*x)/Sqrt[5-E^x], x, 0, -50*Sqrt[5 - E^x] + 20*(5 - E^x)^(3/2)/3 - 2*(5 - E^x)^(5/2)/5}
{x^2/(3+2*E^(p*x)), x, 0, x^3/9 - x^2*Log[1 + 2*E^(p*x)/3]/(3*p) - 2*x*PolyLog[2, -2*E^(p*x)/3]/(3*p^2) + 2*PolyLog[3, -2*E^(p*x)/3]/(3*p^3)}
{x/(3-E^x)^3, x, 0, x/(6*(3 - E^x)^2) - (1 - 2*x)/(18*(3 - E^x)) - x*(3 - x)/54 + Log[3 - E^x]/18 - x*Log[1 - E^x/3]/27 - PolyLog[2, E^x/3]/27}
{x*E^x/(4+E^(2*x)), x, 0, x*ArcTan[E^x/2]/2 - I*PolyLog[2, -I*E^x/2]/4 + I*PolyLog[2, I*E^x/2]/4}
{x/(1+3*E^x+E^(2*x)), x, 0, x^2/2 + (3 - Sqrt[5])*x*Log[1 + 2*E^x/(3 + Sqrt[5])]/(2*Sqrt[5]) - (3 + Sqrt[5])*x*Log[1 + 2*E^x/(3 - Sqrt[5])]/(2*Sqrt[5]) + (3 - Sqrt[5])*PolyLog[2, -2*E^x/(3 + Sqrt[5])]/(2*Sqrt[5]) - (3 + Sqrt[5])*PolyLog[2, -2*E^x/(3 - Sqrt[5])]/(2*Sqrt[5])}
{(E^(p*x))^k/x^2, x, 0, (E^(p*x))^k*k*p*E^(-k*p*x)*ExpIntegralEi[k*p*x] - (E^(p*x))^k/x}
{E^(p*x)/(2+E^(q*x)), x, 0, E^(p*x)*Hypergeometric2F1[1, p/q, 1 + p/q, -E^(q*x)/2]/(2*p)}
{(1+3*x^3)*E^(x^3), x, 0, x*E^(x^3)}
{Cos[2*x]/Sqrt[E^(3*x)], x, 0, 8*Sin[2*x]/(25*Sqrt[E^(3*x)]) - 6*Cos[2*x]/(25*Sqrt[E^(3*x)])}
{2^x*5^x/(10^x*x), x, 0, Log[x]}
{(3^x - 5^x)^2/15^x, x, 0, -2*x + ((3/5)^x - (5/3)^x)/Log[3/5]}
{2*x*E^(x^2)*(E^144*x^3 + 3*E^96*x^2 + 3*E^48*x + 1)/(E^(1 + E)*(1 + E^48*x)^3), x, 0, E^(x^2 - E - 1)}
