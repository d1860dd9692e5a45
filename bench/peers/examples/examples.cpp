// Six Laplace problems, for timing beside org.scomber.validation.tmb. They share one library, so it compiles once.
#include <TMB.hpp>

// Lets a function other than the objective use DATA_ and PARAMETER.
#undef TMB_OBJECTIVE_PTR
#define TMB_OBJECTIVE_PTR objective

#include "ar1-4d.hpp"
#include "mvrw.hpp"
#include "orange-big.hpp"
#include "socatt.hpp"
#include "spatial.hpp"
#include "thetalog.hpp"

#undef TMB_OBJECTIVE_PTR
#define TMB_OBJECTIVE_PTR this

template <class Type>
Type objective_function<Type>::operator()() {
  DATA_STRING(example);
  if (example == "ar1-4d") return ar1_4d(this);
  if (example == "mvrw") return mvrw(this);
  if (example == "orange-big") return orange_big(this);
  if (example == "socatt") return socatt(this);
  if (example == "spatial") return spatial(this);
  if (example == "thetalog") return thetalog(this);
  Rf_error("There is no such example");
}
