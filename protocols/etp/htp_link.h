#pragma once

#include "protocols/etp/listing.h"
#include "protocols/etp/text_link.h"

namespace flowsmith::etp {

/// Bare text, as a terminal sends it. HTP has no checksum, so whatever holds still is asked for until
/// two answers agree, or three where they repeat an earlier answer or the line has damaged one.
class HtpLink : public TextLink
{
public:
    explicit HtpLink(Channel &channel)
        : m_channel(channel)
    {}

    Result<QString> exchange(const QString &line, LineKind kind, Split split) override;
    Result<QString> list(const QString &line, const QStringList &movingNames) override;

private:
    Result<QString> askUntilAgreed(const QString &line, LineKind kind, Split split,
                                   const QStringList &movingNames);
    Result<QString> askOnce(const QString &line, LineKind kind, Split split);
    bool mayBeAsleep() const;

    Channel &m_channel;
    ListingReceiver m_listings;
    std::optional<TimePoint> m_lastAnswer;
    QStringList m_latestAnswers;
    bool m_hasSeenDamage = false;
};

} // namespace flowsmith::etp
