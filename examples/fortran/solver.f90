! Solves -u'' + u = f on [-1, 1], with u = 0 at both ends, on one spectral element.
program solver
  use, intrinsic :: iso_fortran_env, only: wp => real64
  use gaussjacobi
  implicit none
  integer, parameter :: n = 24, m = 101
  real(wp), parameter :: pi = acos(-1.0_wp)
  real(wp) :: x(n), w(n), slopes(n, n), a(n, n), u(n), probes(m), values(m, n), errors(m)
  integer :: i

  probes = [(-1 + 2.0_wp*i/(m - 1), i=0, m - 1)]
  call gj_jacobi_lobatto(0.0_wp, 0.0_wp, x, w)
  call gj_lagrange_basis(x, x, slopes, order=1)
  call gj_lagrange_basis(x, probes, values)

  a = matmul(transpose(slopes), spread(w, 2, n)*slopes)
  do i = 1, n
    a(i, i) = a(i, i) + w(i)
  end do
  u = w*pi*exp(x)*(pi*sin(pi*x) - 2*cos(pi*x))
  u([1, n]) = 0
  call solve(a(2:n - 1, 2:n - 1), u(2:n - 1))

  errors = abs(matmul(values, u) - exp(probes)*sin(pi*probes))
  print '(a, es8.1)', 'largest error:', maxval(errors)
  if (.not. all(errors < 1e-13_wp)) error stop 1

contains

  ! Gaussian elimination, for a positive definite matrix. u begins as the right side.
  pure subroutine solve(a, u)
    real(wp), intent(inout) :: a(:, :), u(:)
    integer :: i, k
    do k = 1, size(u)
      do i = k + 1, size(u)
        u(i) = u(i) - a(i, k)/a(k, k)*u(k)
        a(i, :) = a(i, :) - a(i, k)/a(k, k)*a(k, :)
      end do
    end do
    do i = size(u), 1, -1
      u(i) = (u(i) - sum(a(i, i + 1:)*u(i + 1:)))/a(i, i)
    end do
  end subroutine solve
end program solver
