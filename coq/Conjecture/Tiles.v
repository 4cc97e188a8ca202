(** The meek numbers, defined together with the gaps after them, and their local structure.

    A tile is an interval [x, x + 2^-(k+1)) from a meek number x to the next. Its block is the
    interval [x, x + 2^-k), twice as long. That the tiles are well ordered and cover every
    nonnegative number is left to TileOrder.v. *)
From Fusecert Require Export Dyadic MeekGap.

(** Let (x, k) be a tile, of length m. For each n > k, with w = 2^-n, the source [x + 1 - w, x + 1)
    is copied at half scale onto [x + 1 + m - w, x + 1 + m - w/2), by fusing it with [pivot x k n].
    These copies fill [x + 1, x + 1 + m). *)
Definition pivot (x : Q) (k n : nat) : Q := x + half k - half n.

Inductive tile : Q -> nat -> Prop :=
| tile_low z k : z == 1 - half k -> tile z k
| tile_copy x k n y l z : tile x k -> tile y l -> (k < n)%nat ->
    x + 1 - half n <= y -> y + half l <= x + 1 ->
    z == (pivot x k n + y + 1) / 2 -> tile z (S l).

(** The tiled numbers are the meek numbers, by MeekExists.v. *)
Definition tiled (z : Q) : Prop := exists k, tile z k.

(** [in_tile x k r]: r lies in the tile (x, k). *)
Definition in_tile (x : Q) (k : nat) (r : Q) : Prop := tile x k /\ x <= r < x + half (S k).

(** Linear arithmetic that also knows [pivot], and that every [half k] lies in (0, 1]. *)
Ltac tile_linear :=
  unfold pivot in *;
  repeat match goal with
  | H : (?k < ?n)%nat |- _ => apply (half_antitone (S k) n) in H
  | k : nat |- _ =>
    lazymatch goal with
    | _ : 0 < half k <= 1 |- _ => fail
    | _ => pose proof (conj (half_pos k) (half_le_1 k))
    end
  end;
  linear.

Lemma tile_compat x y k : tile x k -> x == y -> tile y k.
Proof.
  destruct 1 as [z k Hz|x k n t l z]; intros Heq.
  - apply tile_low. lra.
  - apply (tile_copy x k n t l); try assumption. linear.
Qed.

#[export] Instance tiled_proper : Proper (Qeq ==> iff) tiled.
Proof. intros x y Hxy. split; intros [k Hk]; exists k; apply (tile_compat _ _ _ Hk); lra. Qed.

Lemma tile_nonneg x k : tile x k -> 0 <= x.
Proof. induction 1; tile_linear. Qed.

Lemma in_tile_start x k : tile x k -> in_tile x k x.
Proof. split; [assumption|tile_linear]. Qed.

Lemma tiled_below_one z : z < 1 -> (tiled z <-> exists k, z == 1 - half k).
Proof.
  intros Hz. split; intros [k Hk]; exists k; [|now apply tile_low].
  destruct Hk as [|x k n y l z Hx]; [assumption|]. apply tile_nonneg in Hx. tile_linear.
Qed.

(** * Blocks *)

(** Every block is a cell. *)
Lemma tile_aligned x k : tile x k -> divides (half k) x.
Proof.
  induction 1 as [z k Hz|x k n y l z _ IHx _ IHy Hkn Hlo Hhi Hz]; rewrite Hz.
  - auto using divides_minus, divides_1, divides_half.
  - assert (n <= l)%nat by (apply half_le_inv; lra).
    assert (k <= l)%nat by lia. apply (divides_half_finer k l) in IHx; [|assumption].
    apply divides_halve. unfold pivot.
    auto 6 using divides_plus, divides_minus, divides_1, divides_half.
Qed.

(** The upper half of a block is the block of the next tile. *)
Lemma tile_next x k : tile x k -> tile (x + half (S k)) (S k).
Proof.
  induction 1 as [z k Hz|x k n y l z Hx _ _ IHy Hkn Hlo Hhi Hz].
  - apply tile_low. linear.
  - apply (tile_copy x k n _ _ _ Hx IHy Hkn); tile_linear.
Qed.

(** So the pivots of a tile are its successors. *)
Lemma tile_pivot x k n : tile x k -> (k <= n)%nat -> tile (pivot x k n) n.
Proof.
  intros Hx. induction 1 as [|n _ IH].
  - apply (tile_compat _ _ _ Hx). tile_linear.
  - apply (tile_compat _ _ _ (tile_next _ _ IH)). tile_linear.
Qed.

(** * Tiles do not overlap *)

(** Inside a tile the recursion ends, with the distance to the end of the tile. *)
Lemma in_tile_meek_gap x k r : in_tile x k r -> meek_gap r (x + half (S k) - r).
Proof.
  intros [Htile Hr]. revert r Hr.
  induction Htile as [z k Hz|x k n y l z Hx IHx _ IHy Hkn Hlo Hhi Hz]; intros r Hr.
  - apply (meek_step r (1 - r) 1 k _ (2 * (1 - r) - half k)); try tile_linear.
    + apply meek_negative; tile_linear.
    + apply is_unit_integer. exists 0%Z. ring.
    + apply meek_negative; tile_linear.
  - pose proof (tile_nonneg _ _ Hx).
    eapply (meek_step r (x + half (S k) - (r - 1)) (half (S k)) n).
    + tile_linear.
    + apply IHx. tile_linear.
    + apply (is_unit_midpoint k x); [now apply tile_aligned|ring].
    + tile_linear.
    + apply IHy. tile_linear.
    + tile_linear.
Qed.

(** Two tiles through a point have the same end, and the end of a tile determines its length. *)
Lemma in_tile_unique x k y l r : in_tile x k r -> in_tile y l r -> x == y /\ k = l.
Proof.
  intros Hx Hy.
  assert (Hend : x + half (S k) - r == y + half (S l) - r).
  { apply (meek_gap_unique r _ (in_tile_meek_gap _ _ _ Hx) r _ (in_tile_meek_gap _ _ _ Hy)). reflexivity. }
  assert (Hlength : half (S k) == half (S l)).
  { apply (is_unit_unique (x + half (S k)) (y + half (S l))); [lra| |].
    - apply (is_unit_midpoint k x); [apply tile_aligned, Hx|reflexivity].
    - apply (is_unit_midpoint l y); [apply tile_aligned, Hy|reflexivity]. }
  split; [|apply half_injective]; linear.
Qed.

Lemma tile_before x k y : tile x k -> tiled y -> x < y -> x + half (S k) <= y.
Proof.
  intros Hx [l Hy] Hxy. apply Qnot_lt_le. intros Hinside.
  destruct (in_tile_unique x k y l y); [split; [assumption|lra]|now apply in_tile_start|lra].
Qed.

Lemma in_tile_next x k r : in_tile x k r -> next tiled r (x + half (S k)).
Proof.
  intros [Hx Hr]. split; [|split].
  - exists (S k). now apply tile_next.
  - apply Hr.
  - intros y Hy Hry. apply tile_before; [assumption..|lra].
Qed.

(** * Copies *)

(** No block reaches across a meek number plus one. *)
Lemma block_before_shift x y l : tiled x -> tile y l -> y < x + 1 -> y + half l <= x + 1.
Proof.
  intros Hx Hy Hlt. destruct Hy as [z l Hz|u k n y l z Hu _ Hkn Hlo Hhi Hz].
  - destruct Hx as [k Hx]. apply tile_nonneg in Hx. lra.
  - assert (u + half (S k) <= x) by (apply tile_before; [assumption..|tile_linear]). tile_linear.
Qed.

(** A tile that meets a source has its whole block in that source, and so is copied.
    This takes the place of the function chi of the paper. *)
Lemma tile_copy_meeting x k n y l t : tile x k -> (k < n)%nat ->
  in_tile y l t -> x + 1 - half n <= t < x + 1 -> tile ((pivot x k n + y + 1) / 2) (S l).
Proof.
  intros Hx Hkn [Hy Ht] Hsource.
  assert (Hhi : y + half l <= x + 1) by (apply block_before_shift; [now exists k|assumption|lra]).
  assert (Hnl : (n < S l)%nat) by (apply half_lt_inv; linear).
  assert (Hstart : divides (half l) (x + 1 - half n)).
  { apply divides_minus; [apply divides_plus|apply divides_half; lia]; [|apply divides_1].
    apply (divides_half_finer k); [lia|now apply tile_aligned]. }
  apply (tile_copy x k n y l); try easy.
  apply Qnot_lt_le. intros Hout.
  apply (divides_lt _ _ _ (half_pos l) (tile_aligned _ _ Hy) Hstart) in Hout. tile_linear.
Qed.

(** A point of a source is meek exactly when its copy is. *)
Lemma tiled_copy_iff x k n t z : tile x k -> (k < n)%nat ->
  x + 1 - half n <= t < x + 1 -> z == (pivot x k n + t + 1) / 2 -> (tiled z <-> tiled t).
Proof.
  intros Hx Hkn Ht Hz. split; intros [l Hl].
  - destruct Hl as [z l Hlow|x' k' n' y l z Hx' Hy Hkn' Hlo Hhi Hz'].
    + apply tile_nonneg in Hx. tile_linear.
    + destruct (in_tile_unique x k x' k' (z - 1)) as [Hxx' <-];
        [split; [assumption|tile_linear]..|].
      assert (n = n') as <- by (apply (half_bracket_unique (x + half (S k) + 1 - z)); tile_linear).
      exists l. apply (tile_compat _ _ _ Hy). tile_linear.
  - rewrite Hz. exists (S l). apply (tile_copy_meeting x k n t l t); auto using in_tile_start.
Qed.
