(* Circular functions: each chart, each basic integral, several angles, and products with other functions.
   The last fields are the library's own answers, confirmed by differentiation. *)

{Sin[5*x]^7*Cos[5*x]^2, x, 0, -Cos[5*x]^3/15 + 3*Cos[5*x]^5/25 - 3*Cos[5*x]^7/35 + Cos[5*x]^9/45}
{Sec[3*x]^7*Tan[3*x]^2, x, 0, -5*Tan[3*x]*Sec[3*x]/384 - 5*Tan[3*x]*Sec[3*x]^3/576 - Tan[3*x]*Sec[3*x]^5/144 + Tan[3*x]*Sec[3*x]^7/24 - 5*ArcTanh[Sin[3*x]]/384}
{Cot[1 + 2*x]^6*Sin[1 + 2*x]^2, x, 0, 5*x/2 + 5*Cot[1 + 2*x]/4 - 5*Cot[1 + 2*x]^3/12 + Cos[1 + 2*x]^2*Cot[1 + 2*x]^3/4}
{(u + w*Cos[3*x])/(7 + 2*Cos[3*x])^3, x, 0, (17*u - 7*w)*x/(2025*Sqrt[5]) - (2*u - 7*w)*Sin[3*x]/(270*(7 + 2*Cos[3*x])^2) - (14*u - 19*w)*Sin[3*x]/(4050*(7 + 2*Cos[3*x])) - 2*(17*u - 7*w)*ArcTan[2*Sin[3*x]/(7 + 3*Sqrt[5] + 2*Cos[3*x])]/(6075*Sqrt[5])}
{Csc[2*x]^2/(u + w*Sin[2*x]), x, 0, -Cot[2*x]/(2*u) + w^2*ArcTan[(w + u*Tan[x])/Sqrt[u^2 - w^2]]/(u^2*Sqrt[u^2 - w^2]) + w*ArcTanh[Cos[2*x]]/(2*u^2)}
{Cos[3*x]^3/(u*Cos[3*x] + w*Sin[3*x])^2, x, 0, ((u^2 - 2*w^2)*Sin[3*x] + 3*u*w*Cos[3*x])/(3*(u^2 + w^2)^2) - w*Cos[3*x]/(3*(u^2 + w^2)*(u + w*Tan[3*x])) - u*w^2*ArcTanh[(w*Cos[3*x] - u*Sin[3*x])/Sqrt[u^2 + w^2]]/(u^2 + w^2)^(5/2)}
{(2 + 7*Sin[x])/(9 + Cos[x] + 4*Sin[x])^2, x, 0, -5*x/256 + 7/(17*(9 + 4*Sin[x] + Cos[x])) - 109*(4*Cos[x] - Sin[x])/(544*(9 + 4*Sin[x] + Cos[x])) - 5*ArcTan[(4*Cos[x] - Sin[x])/(17 + 4*Sin[x] + Cos[x])]/128}
{1/(7 + Sin[x]^3 + Cos[x]^3 - 7*Sin[x]^2 - 7*Cos[x]^2), x, 0, 2*ArcTan[Sin[x] - Cos[x]]/3 + Sqrt[2]*ArcTanh[Sin[x - Pi/4]]/3}
{Tan[x]/((5 + Sin[x])*(7 + Cos[x])), x, 0, -5*Log[1 - Tan[x/2]^2]/168 + 5*Log[4 + 3*Tan[x/2]^2]/511 + 35*Log[5 + 2*Tan[x/2] + 5*Tan[x/2]^2]/1752 - 8*Sqrt[3]*ArcTan[Sqrt[3]*Tan[x/2]/2]/511 + 5*ArcTan[(2 + 10*Tan[x/2])/(4*Sqrt[6])]/(73*Sqrt[6]) - ArcTanh[Tan[x/2]]/84}
{Sin[3*x]^2*(u - u*Sin[3*x])^(5/2), x, 0, 2*u^3*(584 - 292*Sin[3*x] + 219*Sin[3*x]^2 - 130*Sin[3*x]^3 + 35*Sin[3*x]^4)*Cos[3*x]/(945*Sqrt[u - u*Sin[3*x]])}
{Sqrt[Sec[2*x]]*(3 + Cos[2*x])/(u + u*Cos[2*x])^(3/2), x, 0, 5*ArcTan[Sqrt[u]*Tan[2*x]/(Sqrt[2]*Sqrt[u + u*Cos[2*x]]*Sqrt[Sec[2*x]])]/(2*Sqrt[2]*u^(3/2)) - Sin[2*x]/(2*(u + u*Cos[2*x])^(3/2)*Sqrt[Sec[2*x]])}
{(u + w*Sec[3*x])^2*Sqrt[7*Cos[3*x]], x, 0, 2*Sqrt[7]*w^2*Sin[3*x]/(3*Sqrt[Cos[3*x]]) + 4*Sqrt[7]*u*w*EllipticF[3*x/2, 2]/3 + 2*Sqrt[7]*(u^2 - w^2)*EllipticE[3*x/2, 2]/3}
{Sec[2*x]^2*Sqrt[5 + 2*Cos[2*x]], x, 0, Sqrt[5 + 2*Cos[2*x]]*Tan[2*x]/2 + 5*EllipticF[x, 4/7]/(2*Sqrt[7]) - Sqrt[7]*EllipticE[x, 4/7]/2 + EllipticPi[2, x, 4/7]/Sqrt[7]}
{Sec[2*x]^2*Sqrt[u + w*Sec[2*x]], x, 0, Tan[2*x]*Sqrt[u + w*Sec[2*x]]/3 + Sqrt[-Tan[2*x]^2]*Cot[2*x]*Sqrt[(u + w*Sec[2*x])/(u - w)]*(u*(u - w)*EllipticE[ArcSin[Sqrt[1 + Sec[2*x]]/Sqrt[2]], -2*w/(u - w)]/w - (u^2 - w^2)*EllipticF[ArcSin[Sqrt[1 + Sec[2*x]]/Sqrt[2]], -2*w/(u - w)]/w)/(3*Sqrt[u + w*Sec[2*x]])}
{Cot[3*x]^2*Sqrt[7 + 2*Sin[3*x]^2], x, 0, -Sqrt[7 + 2*Sin[3*x]^2]*Cot[3*x]/3 + 3*EllipticF[3*x, -2/7]/Sqrt[7] - 2*Sqrt[7]*EllipticE[3*x, -2/7]/3}
{Sqrt[Cos[3*x]]/(7 + 2*Sin[3*x]), x, 0, ArcTan[2*Sqrt[Cos[3*x]]/(Sqrt[3]*5^(1/4)) - 1]/(6*Sqrt[3]*5^(1/4)) + ArcTan[1 + 2*Sqrt[Cos[3*x]]/(Sqrt[3]*5^(1/4))]/(6*Sqrt[3]*5^(1/4)) - ArcTanh[2*Sqrt[3]*5^(1/4)*Sqrt[Cos[3*x]]/(3*Sqrt[5] + 2*Cos[3*x])]/(6*Sqrt[3]*5^(1/4)) + 7*EllipticPi[-4/(3*I*Sqrt[5] - 2), 3*x/2, 2]/(6*(2 - 3*I*Sqrt[5])) + 7*EllipticPi[4/(2 + 3*I*Sqrt[5]), 3*x/2, 2]/(6*(2 + 3*I*Sqrt[5]))}
{Sqrt[Sin[3*x]]/(Sqrt[Cos[3*x]]*(2 + 7*Cos[3*x])), x, 0, 2*Sqrt[10]*Sqrt[Sin[3*x]]*Sqrt[Cos[3*x]/(1 + Cos[3*x])]*(EllipticPi[Sqrt[5]/3, ArcSin[Sqrt[Sin[3*x]/(1 + Cos[3*x])]], -1] - EllipticPi[-Sqrt[5]/3, ArcSin[Sqrt[Sin[3*x]/(1 + Cos[3*x])]], -1])/(45*Sqrt[Cos[3*x]]*Sqrt[Sin[3*x]/(1 + Cos[3*x])])}
{Cos[3*x]^3*Sqrt[7*Tan[3*x]], x, 0, Sqrt[7]*Cos[3*x]^3*Tan[3*x]^(3/2)/9 + Sqrt[7]*Cos[3*x]*Sqrt[Tan[3*x]]*EllipticE[(12*x - Pi)/4, 2]/(6*Sqrt[Sin[6*x]])}
{(2 + Tan[3*x])^2/Sqrt[u + w*Tan[3*x]], x, 0, 2*Sqrt[u + w*Tan[3*x]]/(3*w) + 25*(-1)^(1/4)*ArcTan[(-1)^(3/4)*Sqrt[u + w*Tan[3*x]]/Sqrt[I*u + w]]/(3*(1 - 2*I)^2*Sqrt[I*u + w]) - 25*(-1)^(1/4)*ArcTan[(-1)^(3/4)*Sqrt[u + w*Tan[3*x]]/Sqrt[I*u - w]]/(3*(1 + 2*I)^2*Sqrt[I*u - w])}
{(7*Sin[3*x])^k*(1 + 5*Sin[3*x]^2), x, 0, (7 + 6*k)*(7*Sin[3*x])^k*Sqrt[Cos[3*x]^2]*Tan[3*x]*Hypergeometric2F1[1/2 + k/2, 1/2, 3/2 + k/2, Sin[3*x]^2]/(3*(1 + k)*(2 + k)) - 5*(7*Sin[3*x])^(1 + k)*Cos[3*x]/(21*(2 + k))}
{Cos[3*x]^2*(u + w*Sin[3*x])^k, x, 0, -2*Sqrt[2]*(u + w*Sin[3*x])^k*Cos[3*x]^3*AppellF1[3/2, -1/2, -k, 5/2, (1 - Sin[3*x])/2, w*(1 - Sin[3*x])/(u + w)]/(9*(1 + Sin[3*x])^(3/2)*((u + w*Sin[3*x])/(u + w))^k)}
{Cos[x]*Sqrt[7*Sec[x] - 2*Cos[x]], x, 0, 2*Sin[x]*Sqrt[Cos[x]]*Sqrt[7*Sec[x] - 2*Cos[x]]*(6*Sqrt[7]*Cos[x]^(7/2)*AppellF1[7/4, 1/2, 1/2, 11/4, 2*Cos[x]^2/7, Cos[x]^2] - 49*Sqrt[7]*Cos[x]^(3/2)*AppellF1[3/4, 1/2, 1/2, 7/4, 2*Cos[x]^2/7, Cos[x]^2])/(147*Sqrt[Sin[x]^2]*Sqrt[7 - 2*Cos[x]^2])}
{Sin[7*x]*Cos[2*x]^2*Sin[x], x, 0, Sin[2*x]/16 - Sin[4*x]/32 + Sin[6*x]/24 - Sin[8*x]/32 + Sin[10*x]/80 - Sin[12*x]/96}
{Cos[7*x]/Sin[x + 1], x, 0, x*Sin[7] + Log[Sin[1 + x]]*Cos[7] - 10*Sin[7]*Sin[1 + x]*Cos[1 + x] + 40*Sin[7]*Sin[1 + x]*Cos[1 + x]^3/3 + 32*Cos[1 + x]^6*(Cos[7] + Sin[7]*Tan[1 + x])/3 + 4*Cos[1 + x]^2*(Cos[7] + 3*Sin[7]*Tan[1 + x]) - 4*Cos[1 + x]^4*(3*Cos[7] + 5*Sin[7]*Tan[1 + x])}
{Sin[3*x]^3/Sqrt[Sin[6*x]], x, 0, -Log[Sin[3*x] + Sqrt[Sin[6*x]] + Cos[3*x]]/8 - Sin[3*x]*Sqrt[Sin[6*x]]/12 - ArcSin[Cos[3*x] - Sin[3*x]]/8}
{(2 + 7*x)^2*Sec[3*x]^4, x, 0, -56*I*x/9 - 98*I*x^2/9 + 28*(2 + 7*x)*Log[1 + E^(6*I*x)]/27 + 49*Tan[3*x]/81 + (2 + 7*x)^2*Tan[3*x]*(3 + Tan[3*x]^2)/9 - 7*(2 + 7*x)*Sec[3*x]^2/27 - 98*I*PolyLog[2, -E^(6*I*x)]/81}
{x/(7 + 2*Cos[3*x]), x, 0, -I*x*Log[1 + 2*E^(3*I*x)/(7 - 3*Sqrt[5])]/(9*Sqrt[5]) + I*x*Log[1 + 2*E^(3*I*x)/(7 + 3*Sqrt[5])]/(9*Sqrt[5]) - PolyLog[2, -2*E^(3*I*x)/(7 - 3*Sqrt[5])]/(27*Sqrt[5]) + PolyLog[2, -2*E^(3*I*x)/(7 + 3*Sqrt[5])]/(27*Sqrt[5])}
{x^3*Sin[7*x^2]^2, x, 0, x^4/8 - x^2*Sin[14*x^2]/56 - Cos[14*x^2]/784}
{Cos[2 + 7*x]^2/(1 + 3*x)^2, x, 0, -1/(6*(1 + 3*x)) - Cos[4 + 14*x]/(6*(1 + 3*x)) - 7*Cos[2/3]*SinIntegral[14/3 + 14*x]/9 + 7*Sin[2/3]*CosIntegral[14/3 + 14*x]/9}
{Sin[3*x]/(x*(7 + x^2)^2), x, 0, Sin[3*x]/(14*(7 + x^2)) + SinIntegral[3*x]/49 - (3*I*Sqrt[7]*Sin[3*I*Sqrt[7]] + 2*Cos[3*I*Sqrt[7]])*SinIntegral[3*x - 3*I*Sqrt[7]]/196 - (3*I*Sqrt[7]*Sin[3*I*Sqrt[7]] + 2*Cos[3*I*Sqrt[7]])*SinIntegral[3*I*Sqrt[7] + 3*x]/196 - (2*Sin[3*I*Sqrt[7]] - 3*I*Sqrt[7]*Cos[3*I*Sqrt[7]])*CosIntegral[3*x - 3*I*Sqrt[7]]/196 + (2*Sin[3*I*Sqrt[7]] - 3*I*Sqrt[7]*Cos[3*I*Sqrt[7]])*CosIntegral[3*I*Sqrt[7] + 3*x]/196}
{x*Cos[1 + 3*x + 7*x^2], x, 0, Sin[1 + 3*x + 7*x^2]/14 + 3*Sqrt[Pi]*Sin[19/28]*FresnelS[(3 + 14*x)/(Sqrt[14]*Sqrt[Pi])]/(14*Sqrt[14]) - 3*Sqrt[Pi]*Cos[19/28]*FresnelC[(3 + 14*x)/(Sqrt[14]*Sqrt[Pi])]/(14*Sqrt[14])}
{Sin[2 + 3/(1 + 7*x)^2], x, 0, (1 + 7*x)*Sin[2 + 3/(1 + 7*x)^2]/7 + Sqrt[6]*Sqrt[Pi]*Sin[2]*FresnelS[Sqrt[6]/(Sqrt[Pi]*(1 + 7*x))]/7 - Sqrt[6]*Sqrt[Pi]*Cos[2]*FresnelC[Sqrt[6]/(Sqrt[Pi]*(1 + 7*x))]/7}
{x*7^x*Cos[3*x]^2, x, 0, -7^x*(1 - x*Log[7])/(2*Log[7]^2) + 3*(36*x - 2*Log[7] + x*Log[7]^2)*7^x*Sin[6*x]/(36 + Log[7]^2)^2 + (36 + 36*x*Log[7] - Log[7]^2 + x*Log[7]^3)*7^x*Cos[6*x]/(2*(36 + Log[7]^2)^2)}
{x*Sin[2 + Sqrt[-1/k^2]*Log[7*x^k]]^2, x, 0, x^2/4 - x^2*Log[7*x^k]*(Sqrt[-1/k^2]*k*Sin[4 + 2*Sqrt[-1/k^2]*Log[7*x^k]] + Cos[4 + 2*Sqrt[-1/k^2]*Log[7*x^k]])/(4*k) - x^2*(Cos[4 + 2*Sqrt[-1/k^2]*Log[7*x^k]] - Sqrt[-1/k^2]*k*Sin[4 + 2*Sqrt[-1/k^2]*Log[7*x^k]])/16}
{E^(7*x)*Sec[3*x], x, 0, -2*I*E^(7*x + 3*I*x)*Hypergeometric2F1[1, 1/2 - 7*I/6, 3/2 - 7*I/6, -E^(6*I*x)]/(3 - 7*I)}
{x*Sqrt[Cos[3*x]] + x/Cos[3*x]^(3/2), x, 0, 2*x*Sin[3*x]/(3*Sqrt[Cos[3*x]]) + 4*Sqrt[Cos[3*x]]/9}
{Sin[7*x]^3/(x*(7*x*Cos[7*x] - Sin[7*x])^2), x, 0, Sin[7*x]/(49*x^2) + Cos[7*x]/(7*x) + Sin[7*x]^2/(49*x^2*(7*x*Cos[7*x] - Sin[7*x])) + SinIntegral[7*x]}
{(Cos[x] - 2*Sin[x])*(2*Cos[x] + Sin[x])^6, x, 0, (Sin[x] + 2*Cos[x])^7/7}
