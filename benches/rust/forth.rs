// A long program shows the cost of parsing; many definitions show how words are stored and looked
// up.
// xr sizes: 8..8192

use test::Bencher;

fn evaluate(program: &str) -> usize {
    let mut machine = forth::Forth::new();
    assert!(machine.eval(program).is_ok());
    machine.stack().len()
}

#[bench]
fn nested_definitions(b: &mut Bencher) {
    let program = ": a 1 + ; : b a a ; : c b b ; : d c c ; : e d d ; : f e e ; 0 f f";
    b.iter(|| evaluate(program));
}

#[bench]
fn long_program(b: &mut Bencher, size: usize) {
    let program = format!("0 {}", "3 DUP * + 9 - ".repeat(size));
    b.iter(|| evaluate(&program));
}

#[bench]
fn many_definitions(b: &mut Bencher, size: usize) {
    let program: String = (0..size)
        .map(|n| format!(": word{n} {n} ; word{n} "))
        .collect();
    b.iter(|| evaluate(&program));
}
