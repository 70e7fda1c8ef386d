#include "protocols/simulation/simulator_server.h"

#include <QNetworkDatagram>
#include <QPointer>
#include <QTcpServer>
#include <QTcpSocket>
#include <QUdpSocket>
#include <thread>

namespace flowsmith {
namespace {

Result<QHostAddress> listeningAddress(const QString &host)
{
    const QHostAddress address =
        host == "localhost" ? QHostAddress(QHostAddress::LocalHost) : QHostAddress(host);
    if (address.isNull())
        return fail(ErrorKind::BadInput, Tr::tr("\"%1\" is not an IP address.").arg(host));
    return address;
}

tl::unexpected<Error> cannotListen(const QString &host, quint16 port, const QString &cause)
{
    return fail(ErrorKind::PortBusy, Tr::tr("Cannot listen on %1:%2: %3.").arg(host).arg(port).arg(cause));
}

} // namespace

SimulatorServer::SimulatorServer(QList<std::shared_ptr<SimulatedMeter>> meters, Options options)
    : m_meters(std::move(meters))
    , m_options(options)
{
    // Longer than the 16 ms between a USB adapter's batches.
    m_idle.start(30ms);
    connect(&m_idle, &QTimer::timeout, this, &SimulatorServer::onIdle);
}

Result<QString> SimulatorServer::servePseudoTerminal()
{
    FS_TRY(m_terminal, PseudoTerminal::open());
    m_writer = [this](const QByteArray &reply) { m_terminal->write(reply); };
    connect(m_terminal.get(), &PseudoTerminal::received, this,
            [this, writer = m_writer](const QByteArray &bytes, TimePoint time) {
                onReceived(bytes, writer, time);
            });
    return m_terminal->path();
}

Result<QString> SimulatorServer::serveTcp(const QString &host, quint16 port)
{
    FS_TRY(const QHostAddress address, listeningAddress(host));
    auto *server = new QTcpServer(this);
    if (!server->listen(address, port))
        return cannotListen(host, port, server->errorString());
    connect(server, &QTcpServer::newConnection, this, [this, server] {
        const QPointer<QTcpSocket> socket = server->nextPendingConnection();
        socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
        connect(socket, &QTcpSocket::readyRead, this, [this, socket] {
            onReceived(socket->readAll(), [socket](const QByteArray &reply) {
                if (socket && socket->state() == QAbstractSocket::ConnectedState && socket->write(reply) > 0)
                    socket->flush();
            });
        });
    });
    return QString("%1:%2").arg(host).arg(server->serverPort());
}

Result<> SimulatorServer::serveUdp(const QString &host, quint16 port)
{
    FS_TRY(const QHostAddress address, listeningAddress(host));
    auto *socket = new QUdpSocket(this);
    if (!socket->bind(address, port, QAbstractSocket::DontShareAddress))
        return cannotListen(host, port, socket->errorString());
    connect(socket, &QUdpSocket::readyRead, this, [this, socket] {
        while (socket->hasPendingDatagrams()) {
            const QNetworkDatagram request = socket->receiveDatagram();
            onReceived(request.data(), [socket, request](const QByteArray &reply) {
                socket->writeDatagram(request.makeReply(reply));
            });
        }
    });
    return {};
}

void SimulatorServer::onReceived(const QByteArray &bytes, Writer writer, TimePoint start)
{
    m_writer = std::move(writer);
    if (m_options.echo)
        m_writer(bytes);
    Exchange exchange{start, start, bytes.size()};
    for (const auto &meter : std::as_const(m_meters)) {
        const Duration requestTime = meter->lineSettings().transferTime(double(bytes.size()));
        const QByteArray reply = meter->receive(bytes);
        const TimePoint sent = transmit(*meter, reply, start + requestTime + meter->replyDelay());
        exchange.ended = std::max({exchange.ended, sent, m_options.paced ? start + requestTime : start});
        exchange.replyBytes += reply.size();
    }
    // A client that shares our core must not wait for the bookkeeping.
    if (m_options.paced)
        std::this_thread::yield();
    if (m_observer)
        m_observer(exchange);
    m_idle.start();
}

void SimulatorServer::onIdle()
{
    for (const auto &meter : std::as_const(m_meters)) {
        transmit(*meter, meter->lineIdle(), systemClock().now());
        transmit(*meter, meter->unsolicited(), systemClock().now());
    }
}

TimePoint SimulatorServer::transmit(const SimulatedMeter &meter, const QByteArray &bytes,
                                    TimePoint start) const
{
    TimePoint sent;
    if (!m_writer)
        return sent;
    const LineSettings &line = meter.lineSettings();
    const qsizetype batch =
        m_options.paced ? std::max<qsizetype>(1, 16ms / line.characterTime()) : bytes.size();
    for (qsizetype offset = 0; offset < bytes.size(); offset += batch) {
        const QByteArray piece = bytes.mid(offset, batch);
        if (m_options.paced)
            systemClock().sleepUntil(start + line.transferTime(double(offset + piece.size())));
        sent = systemClock().now();
        m_writer(piece);
    }
    return sent;
}

} // namespace flowsmith
