(* Nested roots, roots of quotients, and radicands in disguise. The references are the library's own verified answers. *)

{1/(x + Sqrt[7 + x]), x, 1, Log[x + Sqrt[7 + x]] + 2*ArcTanh[(1 + 2*Sqrt[7 + x])/Sqrt[29]]/Sqrt[29]}
{x*Sqrt[3 + Sqrt[7 + x]], x, 1, -8*(3 + Sqrt[7 + x])^(3/2) + 16*(3 + Sqrt[7 + x])^(5/2) - 36*(3 + Sqrt[7 + x])^(7/2)/7 + 4*(3 + Sqrt[7 + x])^(9/2)/9}
{x/(Sqrt[7 + x] + Sqrt[3 + x]), x, 1, (3 + x)^(3/2)/2 - (3 + x)^(5/2)/10 - 7*(7 + x)^(3/2)/6 + (7 + x)^(5/2)/10}
{x^2*Sqrt[(7 - x)/(3 + x)], x, 1, (3 + x)*(18 - 11*x + 2*x^2)*Sqrt[(7 - x)/(3 + x)]/6 - 65*Sqrt[3 + x]*Sqrt[(7 - x)/(3 + x)]*ArcSin[(4 - 2*x)/10]/(2*Sqrt[7 - x])}
{(x + Sqrt[7 + x^2])^k, x, 1, (x + Sqrt[7 + x^2])^(1 + k)/(2*(1 + k)) - 7*(x + Sqrt[7 + x^2])^(k - 1)/(2*(1 - k))}
{1/(2 + Sqrt[x + Sqrt[4 + x^2]]), x, 1, -1/(x + Sqrt[4 + x^2]) + 1/Sqrt[x + Sqrt[4 + x^2]] + Sqrt[x + Sqrt[4 + x^2]] + Log[x + Sqrt[4 + x^2]]/4 - 5*Log[2 + Sqrt[x + Sqrt[4 + x^2]]]/2}
{(1 + x^(1/3))/(7 + Sqrt[x]), x, 1, -21*x^(1/3) + 2*Sqrt[x] + 6*x^(5/6)/5 - 14*7^(2/3)*Log[7^(1/3) + x^(1/6)] + 7*7^(2/3)*Log[7^(2/3) - 7^(1/3)*x^(1/6) + x^(1/3)] - 14*Log[7 + Sqrt[x]] + 14*Sqrt[3]*7^(2/3)*ArcTan[(2*x^(1/6) - 7^(1/3))/(Sqrt[3]*7^(1/3))]}
{Sqrt[x^2*(7 + x)]/(3 + x), x, 1, 12*Sqrt[x^2*(7 + x)]*ArcTanh[Sqrt[7 + x]/2]/(x*Sqrt[7 + x]) - 2*(2 - x)*Sqrt[x^2*(7 + x)]/(3*x)}
{1/Sqrt[(7 - x)*(3 + x)], x, 1, -ArcSin[(4 - 2*x)/10]}
{x*Sqrt[(7 + x)^2 - x^2], x, 1, (49 + 14*x)^(5/2)/490 - (49 + 14*x)^(3/2)/6}
{(x^2 - 1)/((x^2 + 1)*Sqrt[1 + 7*x + 7*x^3 + x^4]), x, 1, -x*Sqrt[(1/x + x)^2 + 7*x + 7/x - 2]*ArcTan[(4 - 7/x - 7*x)/(2*Sqrt[2]*Sqrt[(1/x + x)^2 + 7*x + 7/x - 2])]/(Sqrt[2]*Sqrt[1 + 7*x + 7*x^3 + x^4])}
{(1 + 3*x)/Sqrt[4*x + x^2 + 2*x^3 + x^4], x, 1, ArcTanh[(1 + x)*Sqrt[4*x + x^2 + 2*x^3 + x^4]/(2 + x + 2*x^2 + x^3)]}
{x^(37/100)/(3 + x), x, 0, 100*x^(137/100)*Hypergeometric2F1[1, 137/100, 237/100, -x/3]/411}
{1/((1 + x + x^3)*Sqrt[1 + x^2]), x, 0, RootSum[1 + #1 + #1^3 &, -ArcTanh[(1 + #1*x)/(Sqrt[1 + #1^2]*Sqrt[1 + x^2])]/(Sqrt[1 + #1^2]*(1 + 3*#1^2)) &]}
{Sqrt[1 + 2*x/(1 + x^2)]/(1 + x^2), x, 0, -(1 - x)*Sqrt[1 + 2*x/(1 + x^2)]/(1 + x)}
{(x + Sqrt[2 + x^2])^n/Sqrt[2*g + g*x^2], x, 0, Sqrt[2 + x^2]*(x + Sqrt[2 + x^2])^n/(n*Sqrt[2*g + g*x^2])}
{Sqrt[1 + Sqrt[(x - 3)^2]], x, 0, 2*(x - 3)*(1 + Sqrt[(x - 3)^2])^(3/2)/(3*Sqrt[(x - 3)^2])}
