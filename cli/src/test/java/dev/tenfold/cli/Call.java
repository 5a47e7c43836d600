package dev.tenfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** One run of the command, in this process. */
record Call(int code, String out, String err) {
  static Call of(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args = Stream.of(words).map(String::valueOf).toArray(String[]::new);
    int code = Main.run(new PrintWriter(out, true), new PrintWriter(err, true), args);
    return new Call(code, out.toString(), err.toString());
  }

  /** The output of a call that must succeed. */
  static String ok(Object... words) {
    Call call = of(words);
    assertThat(call.code).as(call.err).isZero();
    return call.out;
  }
}
