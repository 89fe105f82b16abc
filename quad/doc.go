// Package quad computes Gauss quadrature rules, such as Jacobi's,
//
//	∫ (1−x)^α (1+x)^β f(x) dx over [−1, 1] ≈ Σ w_i f(x_i),
//
// its Radau and Lobatto variants, and those of Laguerre and Hermite. [Adaptive] integrates to a
// tolerance, and [Simplex] gives rules in more dimensions.
//
// Nodes ascend. Each is within 1 ulp of its true value, or on [−1, 1] of 1/n if that is larger.
// Every weight, angle and barycentric weight is within 1 ulp. The bits are the same on
// every platform. They may change from one release to the next, within those bounds.
//
// Weights too small for float64 round to subnormals or 0. From about n = 3e8 the
// nodes next to an end round to the same float64; [Rule.Theta] tells them apart.
package quad
