! Gauss quadrature rules for Fortran 2008, over gaussjacobi.c. gaussjacobi.h states the weight
! functions, the limits and the error bounds.
!
! The size of the arrays gives the number of nodes. Each subroutine takes an optional stat, which
! is 0 for success, and which gj_message explains. Without it, an error stops the program.
module gaussjacobi
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit
  implicit none
  private

  public :: gj_jacobi, gj_laguerre, gj_hermite
  public :: gj_rule_jacobi, gj_rule_gegenbauer, gj_rule_laguerre, gj_rule_hermite, gj_rule_hermite_e, gj_rule_normal
  public :: gj_rule_move, gj_rule_size, gj_fill, gj_log_weights, gj_barycentric, gj_angles
  public :: gj_self_test, gj_message

  ! The kinds of Jacobi rule.
  integer, parameter, public :: gj_gauss = 0, gj_radau_left = 1, gj_radau_right = 2, gj_lobatto = 3

  integer(c_int), parameter :: option_normalized = 1, option_scaled = 2, bad_lengths = 13

  ! A rule of any size, ready to give any range of its nodes. It needs no cleanup.
  type, public, bind(c) :: gj_rule
    private
    integer(c_int64_t) :: opaque(1536) = 0
  end type gj_rule

  interface
    integer(c_int) function c_jacobi(n, alpha, beta, x, w) bind(c, name='gj_jacobi')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: alpha, beta
      real(c_double), intent(inout) :: x(*), w(*)
    end function
    integer(c_int) function c_laguerre(n, alpha, x, w) bind(c, name='gj_laguerre')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: alpha
      real(c_double), intent(inout) :: x(*), w(*)
    end function
    integer(c_int) function c_hermite(n, x, w) bind(c, name='gj_hermite')
      import
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: x(*), w(*)
    end function
    integer(c_int) function c_rule_jacobi(rule, n, alpha, beta, kind, a, b, options) bind(c, name='gj_rule_jacobi')
      import
      type(gj_rule), intent(inout) :: rule
      integer(c_size_t), value :: n
      real(c_double), value :: alpha, beta, a, b
      integer(c_int), value :: kind, options
    end function
    integer(c_int) function c_rule_gegenbauer(rule, n, lambda, options) bind(c, name='gj_rule_gegenbauer')
      import
      type(gj_rule), intent(inout) :: rule
      integer(c_size_t), value :: n
      real(c_double), value :: lambda
      integer(c_int), value :: options
    end function
    integer(c_int) function c_rule_laguerre(rule, n, alpha, options) bind(c, name='gj_rule_laguerre')
      import
      type(gj_rule), intent(inout) :: rule
      integer(c_size_t), value :: n
      real(c_double), value :: alpha
      integer(c_int), value :: options
    end function
    integer(c_int) function c_rule_hermite(rule, n, options) bind(c, name='gj_rule_hermite')
      import
      type(gj_rule), intent(inout) :: rule
      integer(c_size_t), value :: n
      integer(c_int), value :: options
    end function
    integer(c_int) function c_rule_hermite_e(rule, n, options) bind(c, name='gj_rule_hermite_e')
      import
      type(gj_rule), intent(inout) :: rule
      integer(c_size_t), value :: n
      integer(c_int), value :: options
    end function
    integer(c_int) function c_rule_normal(rule, n, mean, sd, options) bind(c, name='gj_rule_normal')
      import
      type(gj_rule), intent(inout) :: rule
      integer(c_size_t), value :: n
      real(c_double), value :: mean, sd
      integer(c_int), value :: options
    end function
    integer(c_int) function c_rule_move(rule, a, b) bind(c, name='gj_rule_move')
      import
      type(gj_rule), intent(inout) :: rule
      real(c_double), value :: a, b
    end function
    integer(c_int) function c_fill(rule, start, count, x, w) bind(c, name='gj_fill')
      import
      type(gj_rule), intent(in) :: rule
      integer(c_size_t), value :: start, count
      type(c_ptr), value :: x, w
    end function
    integer(c_int) function c_log_weights(rule, start, count, values) bind(c, name='gj_log_weights')
      import
      type(gj_rule), intent(in) :: rule
      integer(c_size_t), value :: start, count
      real(c_double), intent(inout) :: values(*)
    end function
    integer(c_int) function c_barycentric(rule, start, count, values) bind(c, name='gj_barycentric')
      import
      type(gj_rule), intent(in) :: rule
      integer(c_size_t), value :: start, count
      real(c_double), intent(inout) :: values(*)
    end function
    integer(c_int) function c_angles(rule, start, count, values) bind(c, name='gj_angles')
      import
      type(gj_rule), intent(in) :: rule
      integer(c_size_t), value :: start, count
      real(c_double), intent(inout) :: values(*)
    end function
    integer(c_int) function c_self_test() bind(c, name='gj_self_test')
      import
    end function
    type(c_ptr) function c_message(status) bind(c, name='gj_message')
      import
      integer(c_int), value :: status
    end function
    pure integer(c_size_t) function gj_rule_size(rule) bind(c, name='gj_rule_size')
      import
      type(gj_rule), intent(in) :: rule
    end function
  end interface

contains

  subroutine gj_jacobi(alpha, beta, x, w, stat)
    real(c_double), intent(in) :: alpha, beta
    real(c_double), intent(inout) :: x(:), w(:)
    integer, intent(out), optional :: stat
    integer(c_int) :: status
    status = bad_lengths
    if (length(x) == length(w)) status = c_jacobi(length(x), alpha, beta, x, w)
    call report('gj_jacobi', status, stat)
  end subroutine gj_jacobi

  subroutine gj_laguerre(alpha, x, w, stat)
    real(c_double), intent(in) :: alpha
    real(c_double), intent(inout) :: x(:), w(:)
    integer, intent(out), optional :: stat
    integer(c_int) :: status
    status = bad_lengths
    if (length(x) == length(w)) status = c_laguerre(length(x), alpha, x, w)
    call report('gj_laguerre', status, stat)
  end subroutine gj_laguerre

  subroutine gj_hermite(x, w, stat)
    real(c_double), intent(inout) :: x(:), w(:)
    integer, intent(out), optional :: stat
    integer(c_int) :: status
    status = bad_lengths
    if (length(x) == length(w)) status = c_hermite(length(x), x, w)
    call report('gj_hermite', status, stat)
  end subroutine gj_hermite

  ! n and first take integers of 32 or 64 bits. The interval is [-1, 1] unless it is given.
  subroutine gj_rule_jacobi(rule, n, alpha, beta, kind, interval, normalized, scaled, stat)
    type(gj_rule), intent(inout) :: rule
    class(*), intent(in) :: n
    real(c_double), intent(in) :: alpha, beta
    integer, intent(in), optional :: kind
    real(c_double), intent(in), optional :: interval(2)
    logical, intent(in), optional :: normalized, scaled
    integer, intent(out), optional :: stat
    integer(c_int) :: chosen, status
    real(c_double) :: ends(2)
    chosen = gj_gauss
    if (present(kind)) chosen = int(kind, c_int)
    ends = [-1, 1]
    if (present(interval)) ends = interval
    status = c_rule_jacobi(rule, whole(n), alpha, beta, chosen, ends(1), ends(2), flags(normalized, scaled))
    call report('gj_rule_jacobi', status, stat)
  end subroutine gj_rule_jacobi

  subroutine gj_rule_gegenbauer(rule, n, lambda, normalized, scaled, stat)
    type(gj_rule), intent(inout) :: rule
    class(*), intent(in) :: n
    real(c_double), intent(in) :: lambda
    logical, intent(in), optional :: normalized, scaled
    integer, intent(out), optional :: stat
    call report('gj_rule_gegenbauer', c_rule_gegenbauer(rule, whole(n), lambda, flags(normalized, scaled)), stat)
  end subroutine gj_rule_gegenbauer

  subroutine gj_rule_laguerre(rule, n, alpha, normalized, scaled, stat)
    type(gj_rule), intent(inout) :: rule
    class(*), intent(in) :: n
    real(c_double), intent(in) :: alpha
    logical, intent(in), optional :: normalized, scaled
    integer, intent(out), optional :: stat
    call report('gj_rule_laguerre', c_rule_laguerre(rule, whole(n), alpha, flags(normalized, scaled)), stat)
  end subroutine gj_rule_laguerre

  subroutine gj_rule_hermite(rule, n, normalized, scaled, stat)
    type(gj_rule), intent(inout) :: rule
    class(*), intent(in) :: n
    logical, intent(in), optional :: normalized, scaled
    integer, intent(out), optional :: stat
    call report('gj_rule_hermite', c_rule_hermite(rule, whole(n), flags(normalized, scaled)), stat)
  end subroutine gj_rule_hermite

  subroutine gj_rule_hermite_e(rule, n, normalized, scaled, stat)
    type(gj_rule), intent(inout) :: rule
    class(*), intent(in) :: n
    logical, intent(in), optional :: normalized, scaled
    integer, intent(out), optional :: stat
    call report('gj_rule_hermite_e', c_rule_hermite_e(rule, whole(n), flags(normalized, scaled)), stat)
  end subroutine gj_rule_hermite_e

  subroutine gj_rule_normal(rule, n, mean, sd, normalized, scaled, stat)
    type(gj_rule), intent(inout) :: rule
    class(*), intent(in) :: n
    real(c_double), intent(in) :: mean, sd
    logical, intent(in), optional :: normalized, scaled
    integer, intent(out), optional :: stat
    call report('gj_rule_normal', c_rule_normal(rule, whole(n), mean, sd, flags(normalized, scaled)), stat)
  end subroutine gj_rule_normal

  subroutine gj_rule_move(rule, a, b, stat)
    type(gj_rule), intent(inout) :: rule
    real(c_double), intent(in) :: a, b
    integer, intent(out), optional :: stat
    call report('gj_rule_move', c_rule_move(rule, a, b), stat)
  end subroutine gj_rule_move

  ! These write the whole rule. With first, which counts from 1, they write as many nodes as the arrays hold.
  subroutine gj_fill(rule, x, w, first, stat)
    type(gj_rule), intent(in) :: rule
    real(c_double), intent(inout), optional :: x(:), w(:)
    class(*), intent(in), optional :: first
    integer, intent(out), optional :: stat
    integer(c_size_t) :: count
    integer(c_int) :: status
    if (present(x) .and. present(w)) then
      count = length(x)
      status = bad_lengths
      if (count == length(w)) status = fill_packed(rule, offset(rule, count, first), count, x, w)
    else if (present(x)) then
      status = fill_packed(rule, offset(rule, length(x), first), length(x), x=x)
    else if (present(w)) then
      status = fill_packed(rule, offset(rule, length(w), first), length(w), w=w)
    else
      status = 0
    end if
    call report('gj_fill', status, stat)
  end subroutine gj_fill

  subroutine gj_log_weights(rule, values, first, stat)
    type(gj_rule), intent(in) :: rule
    real(c_double), intent(inout) :: values(:)
    class(*), intent(in), optional :: first
    integer, intent(out), optional :: stat
    call report('gj_log_weights', c_log_weights(rule, offset(rule, length(values), first), length(values), values), stat)
  end subroutine gj_log_weights

  subroutine gj_barycentric(rule, values, first, stat)
    type(gj_rule), intent(in) :: rule
    real(c_double), intent(inout) :: values(:)
    class(*), intent(in), optional :: first
    integer, intent(out), optional :: stat
    call report('gj_barycentric', c_barycentric(rule, offset(rule, length(values), first), length(values), values), stat)
  end subroutine gj_barycentric

  subroutine gj_angles(rule, values, first, stat)
    type(gj_rule), intent(in) :: rule
    real(c_double), intent(inout) :: values(:)
    class(*), intent(in), optional :: first
    integer, intent(out), optional :: stat
    call report('gj_angles', c_angles(rule, offset(rule, length(values), first), length(values), values), stat)
  end subroutine gj_angles

  subroutine gj_self_test(stat)
    integer, intent(out), optional :: stat
    call report('gj_self_test', c_self_test(), stat)
  end subroutine gj_self_test

  function gj_message(stat) result(message)
    integer, intent(in) :: stat
    character(:), allocatable :: message
    character(kind=c_char), pointer :: letters(:)
    integer :: i
    call c_f_pointer(c_message(int(stat, c_int)), letters, [huge(0)])
    message = ''
    i = 1
    do while (letters(i) /= c_null_char)
      message = message//letters(i)
      i = i + 1
    end do
  end function gj_message

  subroutine report(name, status, stat)
    character(*), intent(in) :: name
    integer(c_int), intent(in) :: status
    integer, intent(out), optional :: stat
    if (present(stat)) then
      stat = status
    else if (status /= 0) then
      write (error_unit, '(a)') name//': '//gj_message(int(status))
      error stop 1
    end if
  end subroutine report

  ! Explicit shapes make the compiler pack a section with a stride.
  integer(c_int) function fill_packed(rule, start, count, x, w)
    type(gj_rule), intent(in) :: rule
    integer(c_size_t), intent(in) :: start, count
    real(c_double), intent(inout), optional, target :: x(count), w(count)
    type(c_ptr) :: nodes, weights
    nodes = c_null_ptr
    weights = c_null_ptr
    if (present(x) .and. count > 0) nodes = c_loc(x)
    if (present(w) .and. count > 0) weights = c_loc(w)
    fill_packed = c_fill(rule, start, count, nodes, weights)
  end function fill_packed

  pure integer(c_size_t) function length(values)
    real(c_double), intent(in) :: values(:)
    length = size(values, kind=c_size_t)
  end function length

  ! Anything but an integer becomes -1, which is refused.
  pure integer(c_size_t) function whole(number)
    class(*), intent(in) :: number
    select type (number)
    type is (integer(c_int32_t))
      whole = int(number, c_size_t)
    type is (integer(c_int64_t))
      whole = int(number, c_size_t)
    class default
      whole = -1
    end select
  end function whole

  ! Arrays of another size than the rule's would hold only a part of it, so that needs first.
  pure integer(c_size_t) function offset(rule, count, first)
    type(gj_rule), intent(in) :: rule
    integer(c_size_t), intent(in) :: count
    class(*), intent(in), optional :: first
    offset = -1
    if (present(first)) then
      offset = whole(first) - 1
    else if (count == gj_rule_size(rule)) then
      offset = 0
    end if
  end function offset

  pure integer(c_int) function flags(normalized, scaled)
    logical, intent(in), optional :: normalized, scaled
    flags = 0
    if (present(normalized)) flags = flags + merge(option_normalized, 0_c_int, normalized)
    if (present(scaled)) flags = flags + merge(option_scaled, 0_c_int, scaled)
  end function flags
end module gaussjacobi
