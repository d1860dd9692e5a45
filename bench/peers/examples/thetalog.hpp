// Theta-logistic growth of a log population size u, seen with noise.
template <class Type>
Type thetalog(objective_function<Type>* objective) {
  DATA_VECTOR(y);
  PARAMETER(log_r0);
  PARAMETER(log_theta);
  PARAMETER(log_k);
  PARAMETER(log_q);
  PARAMETER(log_r);
  PARAMETER_VECTOR(u);

  const int steps = y.size() - 1;
  vector<Type> before = u.head(steps);
  vector<Type> crowding = exp(vector<Type>(exp(log_theta) * (before - log_k)));
  vector<Type> surprise = u.tail(steps) - before - exp(log_r0) * (Type(1) - crowding);
  Type process = steps * log_q + surprise.square().sum() * exp(-log_q);
  Type observation = Type(y.size()) * log_r + (y - u).square().sum() * exp(-log_r);
  return Type(0.5) * (process + observation + Type((steps + y.size()) * log(2 * M_PI)));
}
