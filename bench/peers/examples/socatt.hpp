// Ordered answers, with cumulative logits and an effect for each person.
template <class Type>
Type socatt(objective_function<Type>* objective) {
  DATA_IVECTOR(group);  // counted from zero
  DATA_IVECTOR(y);      // counted from zero
  DATA_MATRIX(x);
  PARAMETER_VECTOR(b);
  PARAMETER(log_sigma);
  PARAMETER_VECTOR(k);
  PARAMETER_VECTOR(u);

  vector<Type> cut = k;
  for (int s = 1; s < k.size(); s++) cut(s) = cut(s - 1) + exp(k(s));
  vector<Type> cut_odds = exp(-cut), linear = x * b, effect = exp(log_sigma) * u;
  Type total = 0.5 * (u.square().sum() + u.size() * log(2 * M_PI));
  for (int row = 0; row < y.size(); row++) {
    Type odds = exp(linear(row) + effect(group(row)));
    Type up_to = y(row) < k.size() ? 1 / (1 + odds * cut_odds(y(row))) : Type(1);
    Type below = y(row) > 0 ? 1 / (1 + odds * cut_odds(y(row) - 1)) : Type(0);
    total -= log(up_to - below + 1e-20);
  }
  return total;
}
