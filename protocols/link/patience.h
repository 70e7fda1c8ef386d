#pragma once

#include "core/model/connection.h"

namespace flowsmith {

/// How long to keep asking for one reply. Three tries on a line that spoils one reply in ten still fail
/// one request in a thousand, and an archive takes two thousand. So a meter that is known to be there gets
/// more tries than one that may be absent. Its silence is timed, not counted, since one restart swallows
/// as many tries as fit into it. A user's own number of retries always holds.
class Patience
{
public:
    /// Outlasts several restarts in a row, as on a supply that browns out.
    static constexpr Duration longestSilence = 12s;
    /// Outlasts a USB adapter's reset.
    static constexpr Duration longestWithoutPort = 4s;

    Patience(const Connection &meter, bool hasAnswered, TimePoint now)
        : m_surely(meter.retries.value_or(Connection::usualRetries))
        , m_isKnownToBeThere(hasAnswered && !meter.retries)
        , m_collisionsLeft(meter.retries ? 0 : mostCollisions)
        , m_wrecksLeft(meter.retries ? 0 : mostWrecks)
        , m_lastSignOfLife(now)
    {}

    /// How many spoiled replies to put up with.
    int mostRetries() const { return m_isKnownToBeThere ? Connection::retriesOnceAnswered : m_surely; }
    void allowOneMore() { ++m_surely; }
    /// Another master may have talked over the try that has just failed.
    void allowForCollision()
    {
        if (m_collisionsLeft > 0) {
            --m_collisionsLeft;
            ++m_surely;
        }
    }
    /// It surely has. An exchange that fills its pauses to the brim gets through only now and then.
    void noteWreck()
    {
        if (m_wrecksLeft > 0) {
            --m_wrecksLeft;
            ++m_surely;
        }
    }
    /// For a connection that the server closed after it had worked.
    bool forgivesHangUp() { return ++m_hangUps <= mostHangUps; }

    /// Counts a failed try. One that sent nothing found the port closed, or the line busy.
    bool allowsRetry(const Error &failure, bool wasSent, TimePoint now)
    {
        const bool isSilence = failure.kind == ErrorKind::NoReply;
        if (!isSilence && failure.kind != ErrorKind::Garbled && !wasSent && m_isKnownToBeThere)
            return now - m_lastSignOfLife < longestWithoutPort;
        if (wasSent && !isSilence) {
            m_lastSignOfLife = now;
            ++m_spoiledReplies;
        }
        return ++m_failures <= m_surely
               || (m_isKnownToBeThere && m_spoiledReplies <= mostRetries()
                   && now - m_lastSignOfLife < longestSilence);
    }

private:
    static constexpr int mostCollisions = 5;
    static constexpr int mostWrecks = 20;
    static constexpr int mostHangUps = 3;

    int m_surely;
    bool m_isKnownToBeThere;
    int m_collisionsLeft;
    int m_wrecksLeft;
    int m_hangUps = 0;
    int m_failures = 0;
    int m_spoiledReplies = 0;
    TimePoint m_lastSignOfLife;
};

} // namespace flowsmith
