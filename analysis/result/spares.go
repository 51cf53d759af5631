package result

// SparesValues give the stock of one part: those on the shelf and those on order together.
type SparesValues struct {
	// Used counts the parts that the record used, and Machines those that are to be supplied.
	Used     int    `json:"used,omitempty"`
	Machines int    `json:"machines,omitempty"`
	LeadTime Number `json:"lead_time,omitzero"`
	Service  Number `json:"service,omitzero"`
	// Demand is the use in one lead time at the recorded or given rate.
	Demand Number `json:"demand,omitzero"`
	Stock  Number `json:"stock,omitzero"`
	// Achieved is P(demand ≤ Stock), and FillRate P(demand ≤ Stock − 1).
	Achieved Number `json:"achieved,omitzero"`
	FillRate Number `json:"fill_rate,omitzero"`
	// Busiest is the most that the log used within any one lead time.
	Busiest Number `json:"busiest,omitzero"`
	// DemandWithPlan and StockWithPlan hold once the part is replaced at the age that an earlier step advises.
	DemandWithPlan Number `json:"demand_with_plan,omitzero"`
	StockWithPlan  Number `json:"stock_with_plan,omitzero"`

	// Curve computes the service level of each stock around the advised one.
	Curve func() (stock, service []float64) `json:"-"`
}

func (*SparesValues) values() {}

// The reasons that spares gives.
const (
	ReasonNoLeadTime Reason = "no-lead-time"
	ReasonNoneUsed   Reason = "none-used"
	// ReasonNoFleet is for a record with no length, or with no machine left in service.
	ReasonNoFleet     Reason = "no-fleet"
	ReasonHugeDemand  Reason = "huge-demand"
	ReasonRateAsExact Reason = "rate-as-exact"
	// ReasonFewUsed has in Count how many more uses would give a firm rate.
	ReasonFewUsed Reason = "few-used"
	// ReasonBatches has in Count the most that were used in one lead time.
	ReasonBatches Reason = "batches"
	// ReasonUneven has in Count the stock that allows for the scatter of use.
	ReasonUneven Reason = "uneven-use"
	// ReasonUseRising has in Count the stock that the later half of the record calls for.
	ReasonUseRising Reason = "use-rising"
	// ReasonPartPerFailure marks a demand that is counted from failures, for want of a record of parts.
	ReasonPartPerFailure Reason = "part-per-failure"
	// ReasonOneMachineSupplied marks a stock from times that do not say how large the fleet is.
	ReasonOneMachineSupplied Reason = "one-machine-supplied"
)
