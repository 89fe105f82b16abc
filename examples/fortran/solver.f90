! Solves u(x) = exp(x) + 1/4 integral of (1-t)^(1/3) (1+t)^(1/4) cos(xt) u(t) on [-1, 1], by Nystrom's method.
program solver
  use, intrinsic :: iso_fortran_env, only: real64
  use gaussjacobi
  implicit none
  real(real64) :: nodes(20), weights(20), values(20)
  integer :: sweep, i

  call gj_jacobi(1/3.0_real64, 1/4.0_real64, nodes, weights)
  values = 0
  do sweep = 1, 60 ! each at least halves the error
    do i = 1, size(nodes)
      values(i) = u(nodes(i))
    end do
  end do
  print '(a, f15.13)', 'u(0.5) = ', u(0.5_real64)

contains

  real(real64) function u(x)
    real(real64), intent(in) :: x
    u = exp(x) + sum(weights*cos(x*nodes)*values)/4
  end function u
end program solver
