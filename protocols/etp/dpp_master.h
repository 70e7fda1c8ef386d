#pragma once

#include "protocols/etp/dpp_block.h"
#include "protocols/etp/listing.h"
#include "protocols/etp/text_link.h"

namespace flowsmith::etp {

/// BCP commands and ETP text in DPP blocks. With the connection's option relay=on they pass through
/// the converter on the RS-232 cable to one on its RS-485 bus.
class DppMaster : public TextLink
{
public:
    explicit DppMaster(Channel &channel)
        : m_channel(channel)
    {}

    /// Returns the reply's data. `fits` tells this request's reply from a late one by its content.
    Result<QByteArray> command(quint8 code, const QByteArray &data, Repeat repeat = Repeat::Safe,
                               const std::function<bool(const QByteArray &)> &fits = {});

    Result<QString> exchange(const QString &line, LineKind kind, Split split) override;
    Result<QString> list(const QString &line, const QStringList &movingNames) override;
    /// One block, with its CR: the manual does not show how a longer request is acknowledged.
    qsizetype longestLine() const override
    {
        return m_channel.line().hasCompany() ? longestLineInCompany : mostDataSent - 1;
    }

private:
    Block blockTo(quint8 code, const QByteArray &data) const;
    void address(Request &request, const Block &block) const;

    Channel &m_channel;
    ListingReceiver m_listings;
};

} // namespace flowsmith::etp
