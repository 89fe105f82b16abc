! This follows the manual of each release, so it may gain lines but must not change.
program manual
  use gaussjacobi
  implicit none
  type(gj_rule) :: rule
  real(8) :: x(9), w(9), part(3), v(9, 9)
  real(8), allocatable :: plan(:)
  real(4) :: x4(9), w4(9)
  integer :: stat

  call gj_jacobi(-2d0, 0d0, x, w, stat=stat)
  if (stat /= gj_bad_alpha .or. index(gj_message(stat), 'alpha') /= 1) error stop 1
  call gj_jacobi(0d0, 0d0, x, w)
  call gj_jacobi(0.0, 0.0, x4, w4)
  if (.not. (abs(sum(w) - 2) < 1d-15 .and. abs(x4(1) - x(1)) < 1d-7)) error stop 2
  call gj_jacobi_radau(0d0, 0d0, gj_radau_left, x, w, stat)
  call gj_laguerre(0d0, x, w)
  call gj_hermite(x, w)
  call gj_jacobi_nearest(0d0, 0d0, x, w)

  call gj_rule_jacobi(rule, 9, 0d0, 0d0, kind=gj_lobatto, interval=[0d0, 1d0], normalized=.true.)
  call gj_fill(rule, x, w)
  call gj_fill(rule, w=part, first=4, stat=stat)
  if (stat /= 0 .or. gj_rule_size(rule) /= 9 .or. .not. abs(part(1) - w(4)) <= 0) error stop 3
  call gj_jacobi_basis(0d0, 0d0, x, v(:, 1:5), order=1, scaling=gj_orthonormal)
  if (.not. abs(v(1, 2) - sqrt(1.5d0)) < 1d-15) error stop 4
  call gj_lagrange_basis(x, x, v, order=1)
  if (.not. abs(v(1, 1) + 36) < 1d-12) error stop 5

  allocate (plan(gj_transform_size(9, 0d0, 0d0)))
  call gj_transform_plan(9, 0d0, 0d0, plan)
  call gj_to_values(plan, x, w)
  call gj_to_coefficients(plan, w, v(:, 1))
  if (.not. abs(v(5, 1) - x(5)) < 1d-14) error stop 6
end program manual
