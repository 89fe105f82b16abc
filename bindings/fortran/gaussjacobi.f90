! Gauss quadrature for Fortran 2008, over gaussjacobi.c. gaussjacobi.h states the limits and the
! error bounds.
!
! The arrays give their sizes, and may be sections. An integer or a logical may have any usual kind.
! Each subroutine takes an optional stat, which is 0 for success, and which gj_message explains.
! Without it, an error stops the program. All procedures are pure.
!
! gj_jacobi, gj_jacobi_lobatto, gj_jacobi_radau, gj_laguerre and gj_hermite take every real kind that the
! compiler has. They round correctly, but in double precision, where those that end in _nearest do. The other
! procedures also take single precision, which they compute in double and round once.
module gaussjacobi
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit
  implicit none
  private

  ! A division by zero here means that a flag such as -freal-8-real-16 has changed the kinds that C takes.
  integer, parameter :: kinds_are_those_of_c = &
    1/merge(1, 0, storage_size(1.0_c_double) == 64 .and. storage_size(1_c_int) == 32)
  integer(c_size_t), parameter :: unknown = -kinds_are_those_of_c

  ! The kinds beside double. Where the compiler lacks one, or a flag such as -freal-4-real-8 has promoted it, the
  ! arguments differ in kind, which keeps the generic names unambiguous.
  integer, parameter :: at_least_18 = selected_real_kind(18), at_least_33 = selected_real_kind(33)
  logical, parameter :: has_single = storage_size(1.0_c_float) == 32
  integer, parameter :: single = merge(c_float, at_least_18, has_single)
  logical, parameter :: has_extended = at_least_18 > 0 .and. at_least_18 /= at_least_33 .and. has_single
  logical, parameter :: has_quadruple = at_least_33 > 0 .and. at_least_33 /= single
  integer, parameter :: extended_x = merge(at_least_18, single, has_extended)
  integer, parameter :: extended_w = merge(at_least_18, c_double, has_extended)
  integer, parameter :: quadruple_x = merge(at_least_33, c_double, has_quadruple)
  integer, parameter :: quadruple_w = merge(at_least_33, single, has_quadruple)

  ! No caller has this type, so an argument of it is always left out.
  type :: left_out
  end type left_out

  ! A rule of any size, ready to give any range of its nodes. It needs no cleanup.
  type, public, bind(c) :: gj_rule
    private
    integer(c_int64_t) :: opaque(1536) = 0
  end type gj_rule

  public :: gj_message
@DECLARATIONS@
  interface
    pure subroutine c_message(status, letters, room) bind(c, name='gj_fortran_message')
      import
      integer(c_int), value :: status
      integer(c_size_t), value :: room
      character(kind=c_char), intent(inout) :: letters(*)
    end subroutine
    ! This is stop_program. No pure procedure of Fortran 2008 may print or stop, but by such a detour.
    pure subroutine stop_purely(letters, count) bind(c, name='gj_fortran_stop')
      import
      character(kind=c_char), intent(in) :: letters(*)
      integer(c_int), intent(inout) :: count
    end subroutine
  end interface

contains
@PROCEDURES@
  ! gj_message names the argument at fault, and its range.
  pure function gj_message(stat) result(message)
    class(*), intent(in) :: stat
    character(:), allocatable :: message
    character(kind=c_char, len=400) :: letters
    integer(c_int) :: value, status
    status = gj_ok
    call read_choice(stat, value, status)
    letters = ''
    call c_message(value, letters, len(letters, c_size_t))
    message = trim(letters)
  end function gj_message

  ! ======== What the procedures share ========

  pure subroutine report(name, status, stat)
    character(*), intent(in) :: name
    integer(c_int), intent(in) :: status
    class(*), intent(inout), optional :: stat
    if (is_given(stat)) then
      ! Flang lets no pure procedure assign to a polymorphic argument, but lets it move bits there.
      select type (stat)
      type is (integer(c_int8_t))
        call mvbits(int(status, c_int8_t), 0, 8, stat, 0)
      type is (integer(c_int16_t))
        call mvbits(int(status, c_int16_t), 0, 16, stat, 0)
      type is (integer(c_int32_t))
        call mvbits(int(status, c_int32_t), 0, 32, stat, 0)
      type is (integer(c_int64_t))
        call mvbits(int(status, c_int64_t), 0, 64, stat, 0)
      class default
        call fail(name//': stat has the wrong type; want an integer')
      end select
    else if (status /= gj_ok) then
      call fail(name//': '//gj_message(status))
    end if
  end subroutine report

  pure subroutine fail(message)
    character(*), intent(in) :: message
    integer(c_int) :: count
    count = len(message, c_int)
    call stop_purely(message, count)
  end subroutine fail

  subroutine stop_program(letters, count) bind(c, name='gj_fortran_stop')
    character(kind=c_char), intent(in) :: letters(*)
    integer(c_int), intent(inout) :: count
    write (error_unit, '(*(a))') letters(1:count)
    error stop 1
  end subroutine stop_program

  ! Where a caller passes on an optional argument that is absent, gfortran 12 makes it present, at no address.
  pure logical function is_given(argument)
    class(*), intent(in), optional :: argument
    is_given = present(argument)
    if (.not. is_given) return
    select type (argument)
    type is (integer)
      is_given = has_address(number=argument)
    type is (logical)
      is_given = has_address(switch=argument)
    end select
  end function is_given

  pure logical function has_address(number, switch)
    integer, intent(in), optional :: number
    logical, intent(in), optional :: switch
    has_address = present(number) .or. present(switch)
  end function has_address

  ! An integer outside 0..most becomes -1, which C refuses. One that is absent is 0.
  pure subroutine read_integer(argument, most, value, status)
    class(*), intent(in), optional :: argument
    integer(c_int64_t), intent(in) :: most
    integer(c_int64_t), intent(out) :: value
    integer(c_int), intent(inout) :: status
    value = 0
    if (.not. is_given(argument)) return
    select type (argument)
    type is (integer(c_int8_t))
      value = argument
    type is (integer(c_int16_t))
      value = argument
    type is (integer(c_int32_t))
      value = argument
    type is (integer(c_int64_t))
      value = argument
    class default
      value = -1
      status = gj_bad_type
    end select
    if (value < 0 .or. value > most) value = -1
  end subroutine read_integer

  pure subroutine read_size(argument, value, status)
    class(*), intent(in) :: argument
    integer(c_size_t), intent(out) :: value
    integer(c_int), intent(inout) :: status
    integer(c_int64_t) :: whole
    call read_integer(argument, int(huge(value), c_int64_t), whole, status)
    value = int(whole, c_size_t)
  end subroutine read_size

  pure subroutine read_choice(argument, value, status)
    class(*), intent(in), optional :: argument
    integer(c_int), intent(out) :: value
    integer(c_int), intent(inout) :: status
    integer(c_int64_t) :: whole
    call read_integer(argument, int(huge(value), c_int64_t), whole, status)
    value = int(whole, c_int)
  end subroutine read_choice

  pure subroutine read_options(normalized, scaled, options, status)
    class(*), intent(in), optional :: normalized, scaled
    integer(c_int), intent(out) :: options
    integer(c_int), intent(inout) :: status
    options = 0
    call add_option(normalized, gj_normalized, options, status)
    call add_option(scaled, gj_scaled, options, status)
  end subroutine read_options

  pure subroutine add_option(switch, option, options, status)
    class(*), intent(in), optional :: switch
    integer, intent(in) :: option
    integer(c_int), intent(inout) :: options, status
    if (.not. is_given(switch)) return
    select type (switch)
    type is (logical(c_bool))
      if (switch) options = options + int(option, c_int)
    type is (logical(c_int16_t))
      if (switch) options = options + int(option, c_int)
    type is (logical(c_int32_t))
      if (switch) options = options + int(option, c_int)
    type is (logical(c_int64_t))
      if (switch) options = options + int(option, c_int)
    class default
      status = gj_bad_type
    end select
  end subroutine add_option

  ! Arrays of another size than the rule's would hold only a part of it, so that needs first.
  pure subroutine read_start(first, rule, count, start, status)
    class(*), intent(in), optional :: first
    type(gj_rule), intent(in) :: rule
    integer(c_size_t), intent(inout) :: count
    integer(c_size_t), intent(out) :: start
    integer(c_int), intent(inout) :: status
    start = -1
    if (is_given(first)) then
      call read_size(first, start, status)
      start = max(start - 1, -1_c_size_t)
    else if (count == unknown .or. count == c_rule_size(rule)) then
      start = 0
    end if
    count = max(count, 0_c_size_t)
  end subroutine read_start

  pure subroutine check_single(count, values, status)
    integer(c_size_t), intent(in) :: count
    real(c_double), intent(in) :: values(count)
    integer(c_int), intent(inout) :: status
    if (status /= gj_ok) return
    if (any(abs(values) > huge(1.0_single))) status = gj_entry_overflow
  end subroutine check_single

  ! An array that holds no plan has no functions, and C refuses it.
  pure subroutine match_plan(functions, extent, status)
    integer(c_size_t), intent(in) :: functions, extent
    integer(c_int), intent(inout) :: status
    if (functions > 0 .and. functions /= extent) status = gj_bad_lengths
  end subroutine match_plan

  ! The first array sets a size, and the others must have it.
  pure subroutine match(value, extent, status)
    integer(c_size_t), intent(inout) :: value
    integer(c_size_t), intent(in) :: extent
    integer(c_int), intent(inout) :: status
    if (value == unknown) value = extent
    if (value /= extent) status = gj_bad_lengths
  end subroutine match

end module gaussjacobi
