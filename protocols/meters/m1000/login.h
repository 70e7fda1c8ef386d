#pragma once

#include "protocols/hart/master.h"

namespace flowsmith::m1000 {

enum Command : quint8 { RemoteLogin = 242, ReadRights = 243, ActionRequest = 244 };

enum class Rights { Unknown, User, Service, Admin, Factory };
inline constexpr EnumNames<Rights, 5> rightsNames{{"Unknown", "User", "Service", "Admin", "Factory"}};

/// A code from the maker: a 32-bit number in decimal, or in hex after "0x".
Result<quint32> parseLoginCode(const QString &typed);

/// The rights that this connection gains. It never tries a code that the user did not give.
class Login
{
public:
    explicit Login(hart::Master &master);

    Result<Rights> rights();
    /// Fails where the code does not raise the rights, unless they were the highest already.
    Result<Rights> logIn(quint32 code);
    /// Sends the connection's access code, if it has one that was not sent yet.
    Result<> useAccessCode();
    /// After a refusal: a restart may have ended the login. True if it is in force again.
    Result<bool> renew();
    /// Unsupported while rights that we gained are still in force, so that the user hears of it.
    Result<> logOut();

    /// Says which level is needed, and which the meter grants.
    Error explainRefusal(const Error &refusal, const QString &level);

private:
    struct SentCode
    {
        quint32 code;
        Rights rights; ///< What the meter granted after it.
    };

    Result<Rights> send(quint32 code, Rights before);

    hart::Master &m_master;
    std::optional<quint32> m_unsentCode;
    std::optional<SentCode> m_inForce;
    std::optional<Rights> m_rightsAtFirst; ///< Set once a code has raised them.
    bool m_codeFailed = false;
};

} // namespace flowsmith::m1000
