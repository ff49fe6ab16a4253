(* Products of linear and quadratic functions. The references are the library's own verified answers. *)

{(p + q*x)^4/(r + s*x)^7, x, 1, (p + q*x)^5/(6*(q*r - p*s)*(r + s*x)^6) + q*(p + q*x)^5/(30*(q*r - p*s)^2*(r + s*x)^5)}
{(3 + 7*x)^2/((4 - x)^3*(1 + 6*x)), x, 1, 961/(50*(4 - x)^2) - 5084/(625*(4 - x)) - 121*Log[4 - x]/15625 + 121*Log[1 + 6*x]/15625}
{x^3*(1 + x)^4*(4 + 9*x), x, 1, x^4*(1 + x)^5}
{(p + q*x)^(3/2)/(x^2*(r + s*x)), x, 1, q*Sqrt[p + q*x]/r - (p + q*x)^(3/2)/(r*x) + 2*(q^2*r^2 - 2*p*q*r*s + p^2*s^2)*ArcTan[Sqrt[s]*Sqrt[p + q*x]/Sqrt[q*r - p*s]]/(r^2*Sqrt[s]*Sqrt[q*r - p*s]) - Sqrt[p]*(3*q*r - 2*p*s)*ArcTanh[Sqrt[p + q*x]/Sqrt[p]]/r^2}
{Sqrt[7 - 3*x]*(2 + 9*x)^(3/2)/(1 + 4*x)^2, x, 1, Sqrt[7 - 3*x]*Sqrt[2 + 9*x]*(5 + 18*x)/(8*(1 + 4*x)) - 9*Sqrt[3]*ArcSin[(19 - 18*x)/23]/4 + 105*ArcTan[Sqrt[7 - 3*x]/(Sqrt[31]*Sqrt[2 + 9*x])]/(8*Sqrt[31])}
{(p + q*x)^(2/3)/(r + s*x)^(5/3), x, 1, -3*(p + q*x)^(2/3)/(2*s*(r + s*x)^(2/3)) - q^(2/3)*Log[r + s*x]/(2*s^(5/3)) - 3*q^(2/3)*Log[s^(1/3)*(p + q*x)^(1/3)/(q^(1/3)*(r + s*x)^(1/3)) - 1]/(2*s^(5/3)) - Sqrt[3]*q^(2/3)*ArcTan[(1 + 2*s^(1/3)*(p + q*x)^(1/3)/(q^(1/3)*(r + s*x)^(1/3)))/Sqrt[3]]/s^(5/3)}
{(5 + x)^(1/4)/(x*(3 - x)^(1/4)), x, 1, -2*5^(1/4)*ArcTan[3^(1/4)*(5 + x)^(1/4)/(5^(1/4)*(3 - x)^(1/4))]/3^(1/4) + Sqrt[2]*ArcTan[Sqrt[2]*(5 + x)^(1/4)/(3 - x)^(1/4) - 1] + Sqrt[2]*ArcTan[1 + Sqrt[2]*(5 + x)^(1/4)/(3 - x)^(1/4)] - 2*5^(1/4)*ArcTanh[3^(1/4)*(5 + x)^(1/4)/(5^(1/4)*(3 - x)^(1/4))]/3^(1/4) + Sqrt[2]*ArcTanh[Sqrt[2]*(5 + x)^(1/4)/((3 - x)^(1/4)*(1 + Sqrt[5 + x]/Sqrt[3 - x]))]}
{(p + q*x)^k/(r + s*x)^(k + 3), x, 1, (p + q*x)^(1 + k)*(r + s*x)^(-2 - k)/((2 + k)*(q*r - p*s)) + q*(p + q*x)^(1 + k)*(r + s*x)^(-1 - k)/((1 + k)*(2 + k)*(q*r - p*s)^2)}
{(p + q*x)^k*(r + s*x)^j/x, x, 1, -(p + q*x)^(1 + k)*(r + s*x)^j*AppellF1[1 + k, -j, 1, 2 + k, -s*(p + q*x)/(q*r - p*s), (p + q*x)/p]/((1 + k)*p*(q*(r + s*x)/(q*r - p*s))^j)}
{(4 + x)/(Sqrt[7 - x]*Sqrt[1 + 3*x]*(6 + x)^(3/2)), x, 1, -4*Sqrt[7 - x]*Sqrt[1 + 3*x]/(221*Sqrt[6 + x]) - Sqrt[22]*EllipticF[ArcSin[Sqrt[7 - x]/Sqrt[13]], 39/22]/13 + 4*Sqrt[22]*EllipticE[ArcSin[Sqrt[7 - x]/Sqrt[13]], 39/22]/221}
{1/((1 + 8*x)*Sqrt[2 - x]*Sqrt[3 + x]*Sqrt[9 + x]), x, 1, -Sqrt[6]*EllipticPi[40/23, ArcSin[Sqrt[3 + x]/Sqrt[5]], -5/6]/69}
{Sqrt[1 + x]/(Sqrt[2 + x]*Sqrt[5 + x]*Sqrt[7 - x]), x, 1, (1 + x)^(3/2)*Sqrt[(2 + x)/(1 + x)]*Sqrt[9 - 8*(2 + x)/(1 + x)]*Sqrt[-(5 + x)/(1 + x)]*EllipticPi[9/8, ArcSin[2*Sqrt[2]*Sqrt[(2 + x)/(1 + x)]/3], 3/2]/(Sqrt[6]*Sqrt[2 + x]*Sqrt[5 + x]*Sqrt[7 - x])}
{1/(Sqrt[7*x^2]*(p + q*x)), x, 1, x*(Sqrt[7]*Log[x]/p - Sqrt[7]*Log[p + q*x]/p)/(7*Sqrt[x^2])}
{(u + v*x)*(p + q*x + r*x^2)^(3/2)/x^3, x, 1, -(3*q*u + 4*p*v)*Sqrt[p + q*x + r*x^2]/(4*x) + (6*r*u + 5*q*v + 2*r*v*x)*Sqrt[p + q*x + r*x^2]/4 - u*(p + q*x + r*x^2)^(3/2)/(2*x^2) - 3*(q^2*u + 4*p*r*u + 4*p*q*v)*ArcTanh[(2*p + q*x)/(2*Sqrt[p]*Sqrt[p + q*x + r*x^2])]/(8*Sqrt[p]) + 3*(4*q*r*u + q^2*v + 4*p*r*v)*ArcTanh[(q + 2*r*x)/(2*Sqrt[r]*Sqrt[p + q*x + r*x^2])]/(8*Sqrt[r])}
{(1 + 6*x)^3/(7 + x + 4*x^2)^(5/2), x, 1, -2*(1171213 + 248334*x + 989004*x^2 - 23992*x^3)/(36963*(7 + x + 4*x^2)^(3/2))}
{Sqrt[49 - x^2]/(7 + x)^3, x, 1, -(49 - x^2)^(3/2)/(21*(7 + x)^3)}
{x^2*Sqrt[49 + 14*x + x^2], x, 1, Sqrt[49 + 14*x + x^2]*(28*x^3 + 3*x^4)/(12*(7 + x))}
{Sqrt[6 + x]/(1 + x + 7*x^2), x, 1, ArcTan[Sqrt[7]*(2*Sqrt[6 + x] - Sqrt[83 + 2*Sqrt[1729]]/Sqrt[7])/Sqrt[2*Sqrt[1729] - 83]]/(Sqrt[7]*Sqrt[2*Sqrt[1729] - 83]) + ArcTan[Sqrt[7]*(Sqrt[83 + 2*Sqrt[1729]]/Sqrt[7] + 2*Sqrt[6 + x])/Sqrt[2*Sqrt[1729] - 83]]/(Sqrt[7]*Sqrt[2*Sqrt[1729] - 83]) - ArcTanh[Sqrt[7]*Sqrt[83 + 2*Sqrt[1729]]*Sqrt[6 + x]/(42 + Sqrt[1729] + 7*x)]/(Sqrt[7]*Sqrt[83 + 2*Sqrt[1729]])}
{(1 + 7*x)/((3 + x + x^2)*Sqrt[5 + 2*x^2]), x, 1, -(36 - Sqrt[11])*(66 + 41*Sqrt[11])*ArcTan[(66 + 41*Sqrt[11] + (77 + 5*Sqrt[11])*x)/(Sqrt[385 + 282*Sqrt[11]]*Sqrt[11]*Sqrt[5 + 2*x^2])]/(55*Sqrt[385 + 282*Sqrt[11]]) - (36 + Sqrt[11])*(66 - 41*Sqrt[11])*ArcTanh[(66 - 41*Sqrt[11] + (77 - 5*Sqrt[11])*x)/(Sqrt[282*Sqrt[11] - 385]*Sqrt[11]*Sqrt[5 + 2*x^2])]/(55*Sqrt[282*Sqrt[11] - 385])}
{Sqrt[4 + x]/Sqrt[1 + 7*x + x^2], x, 1, -Sqrt[2]*(1 + 3*Sqrt[5])*Sqrt[-1 - 7*x - x^2]*Sqrt[(4 + x)/(1 + 3*Sqrt[5])]*EllipticE[ArcSin[Sqrt[-7 + 3*Sqrt[5] - 2*x]/(5^(1/4)*Sqrt[6])], 6*Sqrt[5]/(1 + 3*Sqrt[5])]/(Sqrt[4 + x]*Sqrt[1 + 7*x + x^2])}
{(7 + x)^k*(1 + 5*x + x^2)^j, x, 1, (7 + x)^(1 + k)*(1 + 5*x + x^2)^j*AppellF1[1 + k, -j, -j, 2 + k, 2*(7 + x)/(9 + Sqrt[21]), 2*(7 + x)/(9 - Sqrt[21])]/((1 + k)*(1 - 2*(7 + x)/(9 + Sqrt[21]))^j*(1 - 2*(7 + x)/(9 - Sqrt[21]))^j)}
