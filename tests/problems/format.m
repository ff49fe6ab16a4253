(* The suite's format: a problem is {integrand, variable, steps, antiderivative}.
   (* Comments nest, and hide {problems, x, 0, 0}. *) *)

{7*x^6, x, 1, x^7}
{(p + q*t)^k, t, If[$VersionNumber>=8, 1, 2], If[$VersionNumber<9, 0, (p + q*t)^(1 + k)/(q*(1 + k))]}
{1/(5 + 7*x), x, 1, (* a fifth field follows *)
  Log[5 + 7*x]/7, Log[5/7 + x]/7}
