# Usage: elixir run.exs TEST_FILE... [--include TAG] [--exclude TAG] [--seed N] [--max-failures N]
# Does what `mix test` does for a project without dependencies, and never reads the student's mix.exs.
Code.require_file("report.exs", __DIR__)

defmodule Xr.Run do
  alias Kernel.ParallelCompiler
  alias Xr.Report

  @switches [include: :keep, exclude: :keep, seed: :integer, max_failures: :integer]

  def main(arguments) do
    {options, files} = OptionParser.parse!(arguments, strict: @switches)
    compile(System.fetch_env!("XR_BUILD"))
    ExUnit.start(autorun: false)
    if File.exists?("test/test_helper.exs"), do: Code.require_file("test/test_helper.exs")
    {modules, _warnings} = succeed(ParallelCompiler.require(files, return_diagnostics: true))
    declare(modules)
    # This replaces the helper's exclusion of pending tests.
    ExUnit.configure(configuration(options))
    ExUnit.run()
  end

  # Some tests read documentation and types, which are kept only in files.
  defp compile(build) do
    File.mkdir_p!(build)
    Code.prepend_path(build)
    # Erlang may be installed without these generators, and a plain call would then cause a warning.
    for file <- :filelib.wildcard(~c"src/*.xrl"), do: apply(:leex, :file, [file])
    for file <- :filelib.wildcard(~c"src/*.yrl"), do: apply(:yecc, :file, [file])
    for file <- :filelib.wildcard(~c"src/*.erl"), do: :compile.file(file, [:report, outdir: to_charlist(build)])
    sources = Path.wildcard("lib/**/*.ex")
    {_modules, warnings} = succeed(ParallelCompiler.compile_to_path(sources, build, return_diagnostics: true))
    Report.warnings(warnings)
    consolidate([to_charlist(build)])
  end

  # Tests ask the solution's own protocols for their implementations. Elixir's would only take time.
  defp consolidate(paths) do
    for protocol <- Protocol.extract_protocols(paths) do
      {:ok, code} = Protocol.consolidate(protocol, Protocol.extract_impls(protocol, paths))
      :code.purge(protocol)
      :code.load_binary(protocol, :code.which(protocol), code)
    end
  end

  defp succeed({:ok, modules, warnings}), do: {modules, warnings}
  defp succeed(_error), do: System.halt(1)

  defp declare(modules) do
    tests = for module <- modules, function_exported?(module, :__ex_unit__, 0), test <- module.__ex_unit__().tests, do: test

    for %{tags: tags} = test <- Enum.sort_by(tests, &{&1.tags.file, &1.tags.line}) do
      details = [file: Path.relative_to_cwd(tags.file), line: tags.line, taskId: tags[:task_id], optional: tags[:slow]]
      Report.emit([event: "declare", name: Report.title(test)] ++ details)
    end
  end

  defp configuration(options) do
    filters = for key <- [:include, :exclude], do: {key, ExUnit.Filters.parse(Keyword.get_values(options, key))}
    [formatters: [Report], trace: true, seed: 0] |> Keyword.merge(options) |> Keyword.merge(filters)
  end
end

Xr.Run.main(System.argv())
