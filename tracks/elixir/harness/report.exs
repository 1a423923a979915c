# An ExUnit formatter that writes the events that tracks/shared/events/events.ts reads.
defmodule Xr.Report do
  def init(_options) do
    Process.register(self(), __MODULE__)
    {:ok, nil}
  end

  # ExUnit does not wait for its formatters. Each test does, so that its output and a halt fall after its start.
  def catch_up do
    :sys.get_state(__MODULE__, :infinity)
    :ok
  end

  def handle_cast({_event, %ExUnit.Test{state: {:excluded, _}}}, nil), do: {:noreply, nil}
  def handle_cast({:test_started, test}, nil), do: announce("start", test, "")
  def handle_cast({:test_finished, %{state: nil} = test}, nil), do: announce("pass", test, "")
  def handle_cast({:test_finished, %{state: {:skipped, _}} = test}, nil), do: announce("skip", test, "")
  def handle_cast({:test_finished, %{state: {:failed, failures}} = test}, nil), do: explain(test, failures)
  def handle_cast({:test_finished, %{state: {:invalid, _}} = test}, nil), do: announce("error", test, "setup_all failed.")
  def handle_cast(_event, nil), do: {:noreply, nil}

  def title(test), do: test.name |> Atom.to_string() |> String.replace_prefix("test ", "")

  def emit(fields, variable \\ "XR_EVENTS") do
    pairs = for {key, value} <- fields, value != nil, do: ~s("#{key}":#{encode(value)})
    File.write!(System.fetch_env!(variable), "{#{Enum.join(pairs, ",")}}\n", [:append])
  end

  # Maps since Elixir 1.15, and tuples before.
  def warnings(%{compile_warnings: first, runtime_warnings: second}) do
    warnings(for warning <- first ++ second, do: {warning.file, warning.position, warning.message})
  end

  def warnings(list) do
    for {file, position, message} <- list, is_binary(file) do
      line = if is_tuple(position), do: elem(position, 0), else: position
      emit([file: file, line: line || 1, message: IO.chardata_to_string(message)], "XR_WARNINGS")
    end
  end

  defp explain(test, failures) do
    text = ExUnit.Formatter.format_test_failure(test, failures, 1, 100, &plain/2)
    [_heading | lines] = String.split(text, "\n")
    status = if match?([{_, %ExUnit.AssertionError{}, _} | _], failures), do: "fail", else: "error"
    announce(status, test, Enum.map_join(lines, "\n", &String.replace_prefix(&1, "     ", "")))
  end

  defp plain(:diff_enabled?, _default), do: false
  defp plain(_kind, text), do: text

  defp announce(event, test, message) do
    emit(event: event, name: title(test), message: message, millis: div(test.time || 0, 1000))
    IO.puts("=== #{event}: #{title(test)}")
    {:noreply, nil}
  end

  defp encode(text) when is_binary(text), do: ~s("#{for <<byte <- text>>, into: "", do: escape(byte)}")
  defp encode(value), do: to_string(value)

  defp escape(byte) when byte < 32 or byte in [?", ?\\], do: "\\u00" <> Base.encode16(<<byte>>)
  defp escape(byte), do: <<byte>>
end
