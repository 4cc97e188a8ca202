(** The meek numbers are well ordered, and their tiles cover the nonnegative numbers.

    Both facts climb from a bound b to b + 1, by well-founded induction over the tiles below b.
    Each such step raises the order type from a to omega^a, so no ordinal notations are needed. *)
From Fusecert Require Export Tiles.

Definition tiled_below (p a : Q) : Prop := tiled p /\ p < a.

(** [ordered_to b]: the meek numbers below b are well ordered. *)
Definition ordered_to (b : Q) : Prop := Acc tiled_below b.

(** [covered r]: some tile holds r. *)
Definition covered (r : Q) : Prop := exists x k, in_tile x k r.

(** * Well-ordering *)

Lemma ordered_to_intro b : (forall p, tiled p -> p < b -> ordered_to p) -> ordered_to b.
Proof. intros Hbelow. constructor. intros p [Hp Hpb]. now apply Hbelow. Qed.

Lemma ordered_to_le a b : ordered_to b -> a <= b -> ordered_to a.
Proof.
  intros Hb Hab. apply ordered_to_intro. intros p Hp Hpa.
  apply (Acc_inv Hb). split; [assumption|lra].
Qed.

Lemma ordered_to_one : ordered_to 1.
Proof.
  assert (Hlow : forall k, ordered_to (1 - half k)).
  { induction k as [k IH] using lt_wf_ind. apply ordered_to_intro. intros p Hp Hlt.
    apply tiled_below_one in Hp as [j Hj]; [|tile_linear].
    apply (ordered_to_le _ (1 - half j)); [apply IH, half_lt_inv|]; lra. }
  apply ordered_to_intro. intros p Hp Hlt. apply tiled_below_one in Hp as [k Hk]; [|assumption].
  apply (ordered_to_le _ _ (Hlow k)). lra.
Qed.

(** A copy is well ordered because its source is. *)
Lemma ordered_to_copy x k n : tile x k -> (k < n)%nat ->
  ordered_to (x + 1 + half (S k) - half n) ->
  forall t, ordered_to t -> t <= x + 1 -> ordered_to ((pivot x k n + t + 1) / 2).
Proof.
  intros Hx Hkn Hstart. induction 1 as [t _ IH]. intros Ht.
  apply ordered_to_intro. intros p Hp Hlt.
  destruct (Qlt_le_dec p (x + 1 + half (S k) - half n)) as [Hbefore|Hinside].
  - apply (ordered_to_le _ _ Hstart). lra.
  - apply (tiled_copy_iff x k n (2 * p - 1 - pivot x k n)) in Hp; [|assumption|assumption|tile_linear..].
    eapply ordered_to_le; [apply IH; [split; [exact Hp|]|]|]; linear.
Qed.

(** One unit above a tile lies a sequence of copies. *)
Lemma ordered_to_above_tile x k : tile x k -> ordered_to (x + 1) -> ordered_to (x + 1 + half (S k)).
Proof.
  intros Hx Hsource.
  assert (Hcopies : forall n, (k < n)%nat -> ordered_to (x + 1 + half (S k) - half n)).
  { induction 1 as [|n Hkn IH].
    - apply (ordered_to_le _ _ Hsource). lra.
    - eapply ordered_to_le; [apply (ordered_to_copy x k n Hx Hkn IH _ Hsource)|]; tile_linear. }
  apply ordered_to_intro. intros p _ Hlt.
  destruct (half_small (x + 1 + half (S k) - p)) as [n Hn]; [lra|].
  apply (ordered_to_le _ _ (Hcopies (S k + n)%nat ltac:(lia))).
  pose proof (half_antitone n (S k + n) ltac:(lia)). lra.
Qed.

Lemma ordered_to_shift b : ordered_to b -> ordered_to (b + 1).
Proof.
  induction 1 as [b _ IH]. apply ordered_to_intro. intros p [l Hp] Hlt.
  destruct Hp as [z l Hz|x k n y l z Hx _ Hkn Hlo Hhi Hz].
  - apply (ordered_to_le _ _ ordered_to_one). tile_linear.
  - apply (ordered_to_le _ (x + 1 + half (S k))); [|tile_linear].
    apply ordered_to_above_tile, IH; [assumption|]. split; [now exists k|tile_linear].
Qed.

(** Induction over the rationals in steps of one. *)
Lemma unit_step_ind (P : Q -> Prop) :
  (forall r, r < 1 -> P r) -> (forall r, 1 <= r -> P (r - 1) -> P r) -> forall r, P r.
Proof.
  intros Hbase Hstep r. destruct (Qarchimedean r) as [n Hn]. revert r Hn.
  induction n as [|n IH] using Pos.peano_ind; intros r Hn; [now apply Hbase|].
  destruct (Qlt_le_dec r 1); [now apply Hbase|]. apply Hstep, IH; [assumption|].
  assert (Z.pos (Pos.succ n) # 1 == (Z.pos n # 1) + 1) by (unfold Qeq; cbn; lia). lra.
Qed.

Theorem tiled_well_founded : well_founded tiled_below.
Proof.
  refine (unit_step_ind ordered_to _ _).
  - intros r Hr. apply (ordered_to_le _ _ ordered_to_one). lra.
  - intros r _ IH. apply (ordered_to_le _ _ (ordered_to_shift _ IH)). lra.
Qed.

(** * Covering *)

Lemma covered_below_one r : 0 <= r < 1 -> covered r.
Proof.
  intros Hr. destruct (half_bracket (1 - r)) as [k Hk]; [lra|].
  exists (1 - half k), k. split; [now apply tile_low|linear].
Qed.

(** The copies above a tile are covered because their sources are. *)
Lemma covered_above_tile x k r :
  in_tile x k (r - 1) -> (forall t, 0 <= t < x + 1 -> covered t) -> covered r.
Proof.
  intros [Hx Hr] Hsource. pose proof (tile_nonneg _ _ Hx).
  destruct (half_bracket (x + 1 + half (S k) - r)) as [n Hn]; [tile_linear|].
  assert (Hkn : (k < n)%nat) by (apply Nat.succ_lt_mono, half_lt_inv; lra).
  destruct (Hsource (2 * r - 1 - pivot x k n)) as (y & l & Hy); [tile_linear|].
  exists ((pivot x k n + y + 1) / 2), (S l). split.
  - apply (tile_copy_meeting x k n y l _ Hx Hkn Hy). tile_linear.
  - destruct Hy as [_ Hy]. linear.
Qed.

Lemma covered_shift b :
  (forall r, 0 <= r < b -> covered r) -> forall r, 0 <= r < b + 1 -> covered r.
Proof.
  induction b as [b IH] using (well_founded_ind tiled_well_founded). intros Hcovered r Hr.
  destruct (Qlt_le_dec r 1); [apply covered_below_one; lra|].
  destruct (Hcovered (r - 1)) as (x & k & Hin); [lra|].
  apply (covered_above_tile x k r Hin). destruct Hin as [Hx Hin]. apply IH.
  - split; [now exists k|lra].
  - intros t Ht. apply Hcovered. lra.
Qed.

Theorem tiles_cover r : 0 <= r -> covered r.
Proof.
  assert (Hall : forall b t, 0 <= t < b -> covered t).
  { refine (unit_step_ind _ _ _).
    - intros b Hb t Ht. apply covered_below_one. lra.
    - intros b _ IH t Ht. apply (covered_shift _ IH). lra. }
  intros Hr. apply (Hall (r + 1)). lra.
Qed.
