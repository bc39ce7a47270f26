import { matcher } from 'match2'

/** The lines of a bank statement. Add a kind, and each of the three operations reports it. */
export type Entry = { cents: number } & (
  | { kind: 'cardPayment' | 'cardRefund' | 'cardReversal' | 'chargeback' | 'cashback'; merchant: string }
  | { kind: 'transferIn' | 'transferOut' | 'standingOrder' | 'directDebit' | 'directDebitReturn'; party: string }
  | { kind: 'salary' | 'pension' | 'benefit'; payer: string }
  | { kind: 'cashDeposit' | 'cashWithdrawal'; branch: string }
  | { kind: 'chequeIn' | 'chequeOut' | 'chequeBounced'; number: number }
  | { kind: 'accountFee' | 'overdraftFee' | 'exchangeFee' | 'feeRefund' }
  | { kind: 'interestEarned' | 'interestCharged'; rate: number }
  | { kind: 'shareBuy' | 'shareSale' | 'dividend'; ticker: string }
  | { kind: 'openingBalance' }
)

const byKind = matcher<Entry>().by('kind')

export const describe = byKind
  .with(
    ['cardPayment', 'cardRefund', 'cardReversal', 'chargeback', 'cashback'],
    ({ merchant }) => `Card at ${merchant}`,
  )
  .with(['transferIn', 'directDebitReturn'], ({ party }) => `From ${party}`)
  .with(['transferOut', 'standingOrder', 'directDebit'], ({ party }) => `To ${party}`)
  .with(['salary', 'pension', 'benefit'], ({ payer }) => `Paid by ${payer}`)
  .with(['cashDeposit', 'cashWithdrawal'], ({ branch }) => `Cash at ${branch}`)
  .with(['chequeIn', 'chequeOut', 'chequeBounced'], ({ number }) => `Cheque ${number}`)
  .with(['accountFee', 'overdraftFee', 'exchangeFee', 'feeRefund'], () => 'Bank fee')
  .with(['interestEarned', 'interestCharged'], ({ rate }) => `Interest at ${rate}%`)
  .with(['shareBuy', 'shareSale', 'dividend'], ({ ticker }) => `Shares in ${ticker}`)
  .with('openingBalance', () => 'Brought forward')
  .exhaustive()

const credit = ({ cents }: Entry): number => cents
const debit = ({ cents }: Entry): number => -cents

export const balanceChange = byKind
  .with(['cardRefund', 'cardReversal', 'chargeback', 'cashback', 'transferIn', 'directDebitReturn'], credit)
  .with(['salary', 'pension', 'benefit', 'cashDeposit', 'chequeIn', 'feeRefund', 'interestEarned'], credit)
  .with(['shareSale', 'dividend', 'openingBalance'], credit)
  .with(['cardPayment', 'transferOut', 'standingOrder', 'directDebit', 'cashWithdrawal', 'chequeOut'], debit)
  .with(['chequeBounced', 'accountFee', 'overdraftFee', 'exchangeFee', 'interestCharged', 'shareBuy'], debit)
  .exhaustive()

export const taxForm = byKind
  .with(['salary', 'pension', 'benefit'], () => 'income')
  .with(['interestEarned', 'dividend', 'shareBuy', 'shareSale'], () => 'capital')
  .with(['accountFee', 'overdraftFee', 'exchangeFee', 'feeRefund', 'interestCharged'], () => 'costs')
  .with(['cardPayment', 'cardRefund', 'cardReversal', 'chargeback', 'cashback'], () => 'none')
  .with(['transferIn', 'transferOut', 'standingOrder', 'directDebit', 'directDebitReturn'], () => 'none')
  .with(['cashDeposit', 'cashWithdrawal', 'chequeIn', 'chequeOut', 'chequeBounced', 'openingBalance'], () => 'none')
  .exhaustive()
