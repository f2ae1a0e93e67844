-- A thousand different joints in turn, so that no cache could help any server.
local requests, turn = {}, 0

function init()
  for i = 1, 1000 do
    local body = string.format('{"length":%.3f,"length_2":4,"width":3.5,"x_bar":0.632}', 7 + i / 1000)
    requests[i] = wrk.format("POST", nil, { ["Content-Type"] = "application/json" }, body)
  end
end

function request()
  turn = turn % 1000 + 1
  return requests[turn]
end

function done(summary, latency)
  local errors = summary.errors
  io.write(string.format("\nRESULT %f %f %d\n", summary.requests / summary.duration * 1e6,
    latency:percentile(99) / 1000, errors.status + errors.connect + errors.read + errors.write))
end
