(* Special functions, and the general methods. Each antiderivative is the library's own, confirmed by differentiation. *)

{x^3*Erf[2*x], x, 0, x*(3 + 8*x^2)*E^(-4*x^2)/(64*Sqrt[Pi]) - (3 - 64*x^4)*Erf[2*x]/256}
{x*Erfi[3*x]^2, x, 0, E^(18*x^2)/(18*Pi) - x*E^(9*x^2)*Erfi[3*x]/(3*Sqrt[Pi]) + (1 + 18*x^2)*Erfi[3*x]^2/36}
{Erf[2*x]/x, x, 0, 4*x*HypergeometricPFQ[{1/2, 1/2}, {3/2, 3/2}, -4*x^2]/Sqrt[Pi]}
{x^2*E^(-4*x^2)*Erf[2*x], x, 0, -E^(-8*x^2)/(32*Sqrt[Pi]) - x*E^(-4*x^2)*Erf[2*x]/8 + Sqrt[Pi]*Erf[2*x]^2/64}
{x*FresnelC[2*x]^2, x, 0, Sin[2*Pi*x^2]^2/(8*Pi^2) - x*Sin[2*Pi*x^2]*FresnelC[2*x]/(2*Pi) + FresnelS[2*x]*FresnelC[2*x]/(8*Pi) + x^2*FresnelC[2*x]^2/2 - I*x^2*(HypergeometricPFQ[{1, 1}, {3/2, 2}, 2*I*Pi*x^2] - HypergeometricPFQ[{1, 1}, {3/2, 2}, -2*I*Pi*x^2])/(8*Pi)}
{x*Sin[2*x]*SinIntegral[2*x], x, 0, -Log[x]/8 + Sin[2*x]^2/8 + (Sin[2*x] - 2*x*Cos[2*x])*SinIntegral[2*x]/4 + CosIntegral[4*x]/8}
{CoshIntegral[3*x]/x^2, x, 0, -Cosh[3*x]/x + 3*SinhIntegral[3*x] - CoshIntegral[3*x]/x}
{x*ExpIntegralEi[2+x], x, 0, (3 - x)*E^(2 + x)/2 + (x^2/2 - 2)*ExpIntegralEi[2 + x]}
{x^2*LogIntegral[3*x], x, 0, x^3*LogIntegral[3*x]/3 - ExpIntegralEi[4*Log[3*x]]/81}
{x^k*Gamma[p,2*x], x, 0, x^(1 + k)*Gamma[p, 2*x]/(1 + k) - x^(1 + k)*(2*x)^(-1 - k)*Gamma[1 + k + p, 2*x]/(1 + k)}
{(1+x)*ExpIntegralE[4,3*x], x, 0, -(1 + x)*ExpIntegralE[5, 3*x]/3 - ExpIntegralE[6, 3*x]/9}
{x*PolyLog[3,2*x], x, 0, x*(1 + x)/16 + (1 - 4*x^2)*Log[1 - 2*x]/32 - x^2*PolyLog[2, 2*x]/4 + x^2*PolyLog[3, 2*x]/2}
{Log[1-2*x]*PolyLog[2,2*x], x, 0, 3*x + (3/2 - 3*x)*Log[1 - 2*x] + (x - 1/2)*Log[1 - 2*x]^2 - Log[2*x]*Log[1 - 2*x]^2/2 - x*PolyLog[2, 2*x] - (1 - 2*x)*Log[1 - 2*x]*PolyLog[2, 2*x]/2 - Log[1 - 2*x]*PolyLog[2, 1 - 2*x] + PolyLog[3, 1 - 2*x]}
{x*ProductLog[3*x]^2, x, 0, (3 - 6*ProductLog[3*x] + 6*ProductLog[3*x]^2 - 4*ProductLog[3*x]^3 + 4*ProductLog[3*x]^4)*E^(2*ProductLog[3*x])/72}
{(2+Cos[x])*(2*x+Sin[x])^k, x, 0, (2*x + Sin[x])^(1 + k)/(1 + k)}
{(2+x)*x*E^x/Sqrt[1-x^4*E^(2*x)], x, 0, ArcSin[x^2*E^x]}
{(2-Log[x])/(Sqrt[x]*(x+Log[x]^2)), x, 0, 2*ArcTan[Log[x]/Sqrt[x]]}
{x^2/(x*Cosh[x]-Sinh[x])^2, x, 0, -(x*Sinh[x] - Cosh[x])/(Sinh[x] - x*Cosh[x])}
{E^(2*x)*(1+Sin[2*x])/(1+Cos[2*x]), x, 0, E^(2*x)*Sin[2*x]/(2*(1 + Cos[2*x]))}
{x^3*BesselJ[0, x], x, 0, 2*x^2*BesselJ[0, x] + (x^3 - 4*x)*BesselJ[1, x]}
{x*BesselK[0, a*x]^2, x, 0, x^2*(BesselK[0, a*x]^2 - BesselK[1, a*x]^2)/2}
{BesselI[0, Sqrt[x]], x, 0, 2*Sqrt[x]*BesselI[1, Sqrt[x]]}
{x*AiryAi[x], x, 0, AiryAiPrime[x]}
{AiryBi[x]^2, x, 0, x*AiryBi[x]^2 - AiryBiPrime[x]^2}
{x*StruveH[0, x], x, 0, x*StruveH[1, x]}
{HermiteH[n, 3*x]*Exp[-9*x^2], x, 0, -HermiteH[n - 1, 3*x]*Exp[-9*x^2]/3}
{x*LogGamma[x], x, 0, x*PolyGamma[-2, x] - PolyGamma[-3, x]}
{x*EllipticE[x^2], x, 0, ((1 + x^2)*EllipticE[x^2] - (1 - x^2)*EllipticK[x^2])/3}
