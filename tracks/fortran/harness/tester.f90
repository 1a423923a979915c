! The interface that the Fortran track's test files expect of their test library.
module TesterMain
  implicit none
  private :: TOLERANCE, record
  double precision, parameter :: TOLERANCE = 1.0d-8
  integer, parameter :: MAX_STRING_LEN = 400, MAX_RESULT_STRING_LEN = 160
  integer :: TESTS_RUN = 0, TESTS_FAILED = 0

  interface assert_equal
    module procedure assert_equal_bool, assert_equal_int, assert_equal_int_arr, assert_equal_real, assert_equal_dble
    module procedure assert_equal_str, assert_equal_str_arr
  end interface

contains

  ! Counts a test. If it failed, prints its name and tells the caller to print the values.
  logical function record(passed, name) result(failed)
    logical, intent(in) :: passed
    character(*), intent(in) :: name
    TESTS_RUN = TESTS_RUN + 1
    failed = .not. passed
    if (failed) call test_fail_msg(name)
  end function

  subroutine test_fail_msg(message)
    character(*), intent(in) :: message
    TESTS_FAILED = TESTS_FAILED + 1
    print '(2a)', 'FAILED: ', trim(message)
  end subroutine

  subroutine assert_equal_bool(expected, actual, name)
    logical, intent(in) :: expected, actual
    character(*), intent(in) :: name
    if (record(expected .eqv. actual, name)) print *, 'expected', expected, 'but got', actual
  end subroutine

  subroutine assert_equal_int(expected, actual, name)
    integer, intent(in) :: expected, actual
    character(*), intent(in) :: name
    call assert_equal_int_arr([expected], [actual], name)
  end subroutine

  subroutine assert_equal_int_arr(expected, actual, name)
    integer, intent(in) :: expected(:), actual(:)
    character(*), intent(in) :: name
    logical :: same
    same = size(expected) == size(actual)
    if (same) same = all(expected == actual)
    if (record(same, name)) print '(*(1x, g0))', 'expected', expected, 'but got', actual
  end subroutine

  subroutine assert_equal_real(expected, actual, name)
    real, intent(in) :: expected, actual
    character(*), intent(in) :: name
    call assert_equal_dble(dble(expected), dble(actual), name)
  end subroutine

  subroutine assert_equal_dble(expected, actual, name)
    double precision, intent(in) :: expected, actual
    character(*), intent(in) :: name
    if (record(abs(expected - actual) < TOLERANCE, name)) print *, 'expected', expected, 'but got', actual
  end subroutine

  subroutine assert_equal_str(expected, actual, name)
    character(*), intent(in) :: expected, actual, name
    if (record(expected == actual, name)) print *, 'expected "', trim(expected), '" but got "', trim(actual), '"'
  end subroutine

  subroutine assert_equal_str_arr(expected, actual, name)
    character(*), intent(in) :: expected(:), actual(:), name
    logical :: same
    same = size(expected) == size(actual)
    if (same) same = all(expected == actual)
    if (record(same, name)) print '(*(1x, a))', 'expected', expected, 'but got', actual
  end subroutine

  subroutine test_report()
    print '(i0, a, i0, a)', TESTS_FAILED, ' of ', TESTS_RUN, ' tests failed'
    if (TESTS_FAILED > 0) stop 1
  end subroutine

  ! The rest serves test files that define assertions of their own.

  subroutine elogger(message)
    character(*), intent(in) :: message
    print *, trim(message)
  end subroutine

  function get_expected_msg(expected, actual) result(message)
    character(*), intent(in) :: expected, actual
    character(:), allocatable :: message
    message = 'expected ' // trim(expected) // ' but got ' // trim(actual)
  end function

  subroutine truncate_array_string(text, separator)
    character(*), intent(inout) :: text
    character(*), intent(in) :: separator
    text(index(text, separator, back=.true.) + len(separator):) = '...'
  end subroutine

  ! xr reads no JSON report, so these two write none.
  subroutine write_json_success(name)
    character(*), intent(in) :: name
  end subroutine

  subroutine write_json_fail(name, message)
    character(*), intent(in) :: name, message
  end subroutine
end module
