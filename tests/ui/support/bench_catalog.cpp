#include "tests/ui/support/bench_catalog.h"

#include "tests/support/registry.h"

namespace flowsmith::test {

/// Takes the test's switches over on the port's own thread.
class BenchCatalog::Bus : public SimulatedBus
{
public:
    Bus(const BenchCatalog &bench, const LineSettings &line)
        : SimulatedBus(systemClock(), line)
        , m_bench(bench)
    {}

    Result<> open() override
    {
        follow();
        return SimulatedBus::open();
    }

    Result<> write(QByteArrayView bytes) override
    {
        follow();
        return SimulatedBus::write(bytes);
    }

private:
    void follow()
    {
        const std::scoped_lock lock(m_bench.m_mutex);
        setPlugged(m_bench.plugged);
        setPaced(m_bench.paced);
        removeMeters();
        if (m_bench.powered && m_bench.m_meter)
            addMeter(m_bench.m_meter);
    }

    const BenchCatalog &m_bench;
};

void BenchCatalog::install(const ConnectionRequest &request)
{
    const Connection connection = must(resolveConnection(*this, request));
    const std::scoped_lock lock(m_mutex);
    m_meter =
        must(createSimulator(connection, must(PortAddress::parse(request.port)).options, systemClock()));
}

QList<SerialPortInfo> BenchCatalog::serialPorts() const
{
    return plugged ? QList<SerialPortInfo>{{portName, "USB-RS485 adapter"}} : QList<SerialPortInfo>();
}

Result<std::unique_ptr<Port>> BenchCatalog::openPort(const Connection &connection) const
{
    if (connection.port != portName)
        return BuiltInCatalog::openPort(connection);
    auto bus = std::make_unique<Bus>(*this, connection.line);
    FS_CHECK(bus->open());
    return std::make_unique<LinePort>(std::move(bus), connection.line, allFamilies());
}

} // namespace flowsmith::test
