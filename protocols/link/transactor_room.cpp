// Room for a request beside another master, and what to say where there is none.

#include "protocols/link/transactor.h"

namespace flowsmith {

Error Transactor::crowdedOut(const Connection &meter)
{
    return {ErrorKind::Garbled, Tr::tr("Another master is active on the line to %1, and leaves no room for a "
                                       "reply that is surely ours. Pause its polling, or slow it down.")
                                    .arg(meter.toString())};
}

Error Transactor::blamingCompany(Error error)
{
    if (m_wire.company().isNoticed())
        error.message += ' ' + Tr::tr("Another master is active on this line, and may be in the way.");
    else if (m_isNoisyByItself)
        error.message +=
            ' ' + Tr::tr("Bytes come in even while Flowsmith is silent. Is another master polling?");
    return error;
}

/// One can be noise or bad luck. Two masters that keep trying can also fall into step, so that neither is
/// ever heard.
void Transactor::learnFromLoss(const Connection &meter, const Request &request, Collisions &collisions,
                               Patience &patience)
{
    Company &company = m_wire.company();
    if (!company.isNoticed()) {
        if (company.hasHeardWreck() && ++collisions.all % 2 == 0)
            listenAround();
        return;
    }
    // We are deaf while we send, so a collision with our request leaves only silence.
    if (!company.mayBeInTheWay(request)
        || !(company.hasHeardWreck() || m_answering.contains(placeOnLine(meter))))
        return;
    if (company.hasHeardWreck() || company.getsAnswersFrom(request))
        patience.noteWreck();
    const bool wasInPause = m_lastSent >= company.acquaintedAt();
    if (wasInPause && ++collisions.inPauses >= 2 && request.split == Split::Possible)
        company.noteTooLong(request);
    if (++collisions.all % 2 == 0)
        company.acquaintAnew();
}

Result<> Transactor::checkRoom(const Connection &meter, const Request &request)
{
    if (request.split == Split::Possible && m_wire.company().isTooLong(request))
        return fail(ErrorKind::Garbled, crowdedOut(meter).message, tooLongForLine);
    return {};
}

} // namespace flowsmith
