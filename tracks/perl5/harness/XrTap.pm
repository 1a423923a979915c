# Sends the tests' TAP to the file named in XR_TAP, so that nothing the solution prints can pass for a result.
package XrTap;

use strict;
use warnings;

# Test2 keeps copies of the two standard streams as they are when it loads.
open my $output, '>&', \*STDOUT or die "Cannot copy standard output: $!";
open STDOUT, '>>', $ENV{XR_TAP} or die "Cannot write $ENV{XR_TAP}: $!";
open STDERR, '>&', \*STDOUT or die "Cannot redirect standard error: $!";
require Test2::API;
open STDOUT, '>&', $output or die "Cannot restore standard output: $!";
open STDERR, '>&', $output or die "Cannot restore standard error: $!";
select( ( select($_), $| = 1 )[0] ) for \*STDOUT, \*STDERR, $output;

# A line after each test divides up the solution's output.
Test2::API::test2_add_callback_post_load(
    sub {
        Test2::API::test2_stack()->top->listen(
            sub {
                my ( undef, $event, $number ) = @_;
                my $assertion = $event->facet_data->{assert} or return;
                syswrite $output, '=== ' . ( $assertion->{pass} ? 'pass' : 'fail' ) . ": test $number\n";
            }
        );
    }
);

1;
