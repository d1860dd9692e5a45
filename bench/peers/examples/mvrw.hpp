// A random walk with correlated steps, seen with noise. Matrices have a column for each time.
template <class Type>
Type mvrw(objective_function<Type>* objective) {
  DATA_MATRIX(y);
  PARAMETER(atanh_rho);
  PARAMETER_VECTOR(log_sd);
  PARAMETER_VECTOR(log_sd_obs);
  PARAMETER_MATRIX(u);

  const int n = y.rows(), times = y.cols();
  matrix<Type> covariance(n, n);
  for (int i = 0; i < n; i++) {
    Type correlation = 1;
    for (int j = i; j < n; j++, correlation *= tanh(atanh_rho))
      covariance(i, j) = covariance(j, i) = correlation * exp(log_sd(i) + log_sd(j));
  }
  density::MVNORM_t<Type> step(covariance, false);
  Type total = 0;
  for (int t = 1; t < times; t++) total += step(vector<Type>(u.col(t) - u.col(t - 1)));
  for (int i = 0; i < n; i++) {
    Type squares = (y.row(i) - u.row(i)).array().square().sum();
    total += times * (log_sd_obs(i) + 0.5 * log(2 * M_PI)) + 0.5 * squares * exp(-2 * log_sd_obs(i));
  }
  return total;
}
