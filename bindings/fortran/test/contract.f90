! Checks the module's own part: shapes, strides, ranges and errors. With an argument, it makes an error without stat.
program contract
  use, intrinsic :: iso_fortran_env, only: int16, int64, real64
  use, intrinsic :: iso_c_binding, only: c_bool
  use gaussjacobi
  implicit none
  real(real64), parameter :: pi = acos(-1d0), close = 1d-15
  real(real64) :: x(5), w(5), table(2, 5), part(2)
  type(gj_rule) :: rule, copy
  integer :: stat
  integer(int64) :: long_stat

  if (command_argument_count() > 0) call gj_jacobi(-2d0, 0d0, x, w)
  call gj_self_test()

  call gj_jacobi(1d0, 0d0, x, w)
  call check(abs(sum(w*x) + 2d0/3) < close, 'jacobi')
  call gj_jacobi(1d0, 0d0, table(1, :), table(2, 5:1:-1))
  call check(maxval(abs(table(1, :) - x) + abs(table(2, 5:1:-1) - w)) <= 0, 'strides')
  call gj_laguerre(2d0, x, w)
  call check(abs(sum(w*x)/6 - 1) < close, 'laguerre')
  call gj_hermite(x, w)
  call check(abs(sum(w) - sqrt(pi)) < close, 'hermite')

  call gj_rule_jacobi(rule, 5, 0d0, 0d0, kind=gj_lobatto, interval=[0d0, 2d0], normalized=.true.)
  copy = rule
  call gj_fill(copy, table(1, :), table(2, :))
  call check(abs(table(1, 5) - 2) + abs(table(2, 1) - 0.05d0) < close, 'lobatto')
  call gj_fill(rule, w=part, first=4)
  call check(maxval(abs(part - table(2, 4:5))) <= 0, 'range')
  call gj_log_weights(rule, w)
  call check(abs(w(1) - log(0.05d0)) < close, 'logarithms')
  call gj_barycentric(rule, w)
  call check(abs(w(1) - 0.375d0) + abs(w(3) - 1) < close, 'barycentric')
  call gj_angles(rule, part, first=1)
  call check(abs(part(1) - pi) < close, 'angles')
  call gj_rule_move(rule, 3d0, 4d0)
  call gj_fill(rule, x)
  call check(abs(x(3) - 3.5d0) <= 0, 'move')

  if (bit_size(gj_rule_size(rule)) == 64) then
    call gj_rule_hermite(rule, 2_int64**35 + 1, scaled=.true.)
    call gj_fill(rule, part, first=2_int64**34 + 1)
    call check(abs(part(1)) <= 0 .and. gj_rule_size(rule) == 2_int64**35 + 1, 'huge')
  end if
  call gj_rule_normal(rule, 5, 3d0, 2d0)
  call gj_fill(rule, x, w)
  call check(abs(sum(w*x*x)/13 - 1) < close, 'normal')
  call gj_rule_hermite_e(rule, 5)
  call gj_fill(rule, x, w)
  call check(abs(sum(w*x*x)/sqrt(2*pi) - 1) < close, 'hermite_e')
  call gj_rule_gegenbauer(rule, 5, 1d0)
  call gj_fill(rule, x, w)
  call check(abs(sum(w) - pi/2) < close, 'gegenbauer')
  call gj_rule_laguerre(rule, 5, 3d0, normalized=.true.)
  call gj_fill(rule, x, w)
  call check(abs(sum(w*x)/4 - 1) < close, 'gamma')

  call gj_fill(rule, part, stat=stat)
  call check(index(gj_message(stat), 'size n') > 0, 'a short array')
  call gj_fill(rule, part, first=0, stat=stat)
  call check(stat /= 0, 'first = 0')
  call gj_hermite(x, part, stat)
  call check(index(gj_message(stat), 'differ in length') > 0, 'lengths')
  call gj_rule_hermite(rule, -3, stat=stat)
  call check(index(gj_message(stat), '1 <= n') > 0, 'negative n')
  call gj_rule_hermite(rule, 5d0, stat=stat)
  call check(stat == gj_bad_type, 'a real n')
  call gj_rule_hermite(rule, 5_int16, scaled=.false._c_bool, stat=long_stat)
  call check(long_stat == 0 .and. gj_rule_size(rule) == 5, 'other kinds')
  call gj_rule_hermite(rule, 2_int64**32 + 5, stat=stat)
  call check(stat == gj_bad_n .or. gj_rule_size(rule) > 5, 'an n past a narrow size_t')
  call pass_on(rule)
  call gj_fill(rule, x, w)
  call gj_jacobi_lobatto(0d0, 0d0, table(1, :), table(2, :))
  call check(abs(table(1, 1) + 1) <= 0 .and. abs(sum(w) - 2) < close .and. x(1) > -1, 'absent arguments')
  call gj_jacobi_radau(0d0, 0d0, gj_radau_right, x, w)
  call check(abs(x(5) - 1) + abs(w(5) - 0.08d0) < close, 'radau')
  call check_bases()
  call check_operators()
  call check_singles()
  call check_kinds()

contains

  subroutine check_kinds()
    integer, parameter :: sp = selected_real_kind(6), ep = selected_real_kind(18), qp = selected_real_kind(33)
    real(sp) :: singles(2, 5)
    real(ep) :: longs(2, 5)
    real(qp) :: quads(2, 5)
    singles = 0
    longs = 0
    quads = 0
    call gj_jacobi(1/3.0_qp, 0.0_qp, quads(1, :), quads(2, :))
    call check(abs(sum(quads(1, :)*quads(2, :))/sum(quads(2, :)) + 1/7.0_qp) < 1e-33_qp, 'binary128')
    call gj_jacobi_radau(0.5_qp, 2.0_qp, gj_radau_left, quads(1, :), quads(2, :))
    call gj_jacobi_radau(0.5_ep, 2.0_ep, gj_radau_left, longs(1, :), longs(2, :))
    call gj_jacobi_radau(0.5_sp, 2.0_sp, gj_radau_left, singles(1, :), singles(2, :))
    call gj_jacobi_radau_nearest(0.5d0, 2d0, gj_radau_left, table(1, :), table(2, :))
    call check(all(abs(longs - real(quads, ep)) <= 0) .and. all(abs(singles - real(quads, sp)) <= 0), 'rounding')
    call check(all(abs(table - real(quads, real64)) <= 0), 'nearest')
    call gj_laguerre(40d0, singles(1, :), singles(2, :), stat)
    call check(stat == gj_wide_overflow, 'a single overflows')
  end subroutine check_kinds

  subroutine check_bases()
    real(real64) :: block(6, 7), a(2), b(2), points(2, 4), weights(4), left(2), right(0)
    real(real64), allocatable :: plan(:)
    block = 7
    call gj_jacobi_basis(0d0, 0d0, [0.5d0, 2d0], block(2:4:2, 3:5), order=1)
    call check(maxval(abs(block(4, 2:6) - [7, 0, 1, 6, 7])) + maxval(abs(block(3, :) - 7)) <= 0, 'a section')
    call gj_hermite_basis([0d0], block(1:1, :), scaling=gj_functions)
    call check(abs(block(1, 1)**4*pi - 1) < close, 'scaling')
    call gj_lagrange_basis(x, x(1:2), block, stat=stat)
    call check(stat == gj_bad_lengths, 'a shape')
    call gj_jacobi(0d0, 0d0, x, w)
    allocate (plan(gj_transform_size(5, 0d0, 0d0)))
    call gj_transform_plan(5, 0d0, 0d0, plan)
    call gj_to_coefficients(plan, x, table(1, :))
    call check(abs(table(1, 2)**2 - 2d0/3) < close, 'a transform')
    call gj_recurrence_from_points(x, a, b, masses=w)
    call check(abs(b(2) - 1d0/3) < close, 'a sample')
    call gj_from_recurrence(a, b, part, left)
    call check(abs(part(2)**2 - 1d0/3) < close, 'a recurrence')
    call gj_simplex(3, points, weights)
    call check(abs(sum(weights*points(1, :)*points(2, :)) - 1d0/24) < close, 'a simplex')
    call gj_generalized_lobatto(0d0, 0d0, x, w, left, right)
    call check(abs(sum(w) + left(1) - 2) < close, 'derivatives at an end')
  end subroutine check_bases

  subroutine check_operators()
    real(real64) :: square(5, 5), basis(5, 5), row(1, 5), slopes(5), vectors(5, 7), c(5, 7)
    real(real64), allocatable :: plan(:)
    call gj_jacobi(0d0, 0d0, table(1, :))
    call gj_jacobi(0d0, 0d0, x, w)
    call check(all(abs(table(1, :) - x) <= 0), 'nodes alone')
    call gj_lagrange_integrals(x, [1d0], -1d0, row)
    call check(maxval(abs(row(1, :) - w)) < close, 'integrals')
    call gj_modal_matrix(x, -0.5d0, -0.5d0, square, scaling=gj_unit)
    call gj_jacobi_basis(-0.5d0, -0.5d0, x, basis, scaling=gj_unit)
    call check(maxval(abs(matmul(square, basis(:, 3)) - [0, 0, 1, 0, 0])) < close, 'a modal matrix')
    call gj_recurrence_basis([0d0, 0d0], [4d0, 0.25d0], [3d0], row(:, 1:2))
    call check(abs(row(1, 2) - 3) <= 0, 'the basis of a recurrence')
    allocate (plan(gj_basis_plan_size(5)))
    call gj_lagrange_plan(x, plan)
    call gj_basis_at(plan, 0.3d0, table(1, :), slopes)
    call check(abs(sum(table(1, :)*x*x) - 0.09d0) + abs(sum(slopes*x*x) - 0.6d0) < close, 'a planned basis')
    call gj_basis_at(plan, 0.3d0, part, stat=stat)
    call check(stat == gj_bad_lengths, 'too few values')
    call gj_basis_at(plan, 0.3d0, slopes, part, stat=stat)
    call check(stat == gj_bad_lengths, 'too few slopes')
    deallocate (plan)
    allocate (plan(gj_transform_size(5, 0d0, 0d0)))
    call gj_transform_plan(5, 0d0, 0d0, plan)
    vectors = spread(x, 2, 7)
    call gj_to_coefficients_many(plan, vectors, c)
    call check(maxval(abs(c(2, :)**2 - 2d0/3)) < close, 'many vectors')
  end subroutine check_operators

  subroutine check_singles()
    integer, parameter :: sp = selected_real_kind(6)
    real(sp) :: nodes(5), weights(5), square(5, 5), values(5)
    real(real64) :: doubles(5, 5), plan(400)
    call gj_rule_jacobi(rule, 5, 0.5_sp, 2.0_sp, kind=gj_lobatto, interval=[0.0_sp, 1.0_sp])
    call gj_fill(rule, nodes, weights)
    call gj_fill(rule, x, w)
    call check(all(abs(nodes - real(x, sp)) + abs(weights - real(w, sp)) <= 0), 'a single rule')
    call gj_fill(rule, w=values)
    call check(all(abs(values - weights) <= 0), 'single weights')
    call gj_jacobi(0.0_sp, 0.0_sp, nodes)
    x = nodes
    call gj_lagrange_basis(nodes, nodes, square, order=1)
    call gj_lagrange_basis(x, x, doubles, order=1)
    call check(all(abs(square - real(doubles, sp)) <= 0), 'a single basis')
    call gj_modal_matrix(nodes, 0.0_sp, 1.0_sp, square)
    call gj_modal_matrix(x, 0d0, 1d0, doubles)
    call check(all(abs(square - real(doubles, sp)) <= 0), 'a single operator')
    call gj_jacobi_plan(5, 0.0_sp, 0.0_sp, plan)
    call gj_basis_at(plan, 0.5_sp, values, weights)
    call check(abs(values(3) + 0.125_sp) + abs(weights(3) - 1.5_sp) <= 0, 'a single point')
    call gj_basis_at(plan, 1e20_sp, values, stat=stat)
    call check(stat == gj_entry_overflow .and. abs(values(3) + 0.125_sp) <= 0, 'a single overflows')
  end subroutine check_singles

  pure subroutine pass_on(rule, kind, normalized, stat)
    type(gj_rule), intent(inout) :: rule
    integer, intent(in), optional :: kind
    logical, intent(in), optional :: normalized
    integer, intent(out), optional :: stat
    call gj_rule_jacobi(rule, 5, 0d0, 0d0, kind=kind, normalized=normalized, stat=stat)
  end subroutine pass_on

  subroutine check(holds, name)
    logical, intent(in) :: holds
    character(*), intent(in) :: name
    if (.not. holds) then
      print *, name
      error stop 3
    end if
  end subroutine check
end program contract
