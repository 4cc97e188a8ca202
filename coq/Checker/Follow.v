(** The tactic [follow] walks through a rule, and leaves one goal about Q for each way in which it can succeed.

    A step that has a lemma [yields step P] in the database [steps] contributes P. Any other step is unfolded.
    Results keep the names that the rule gives them. *)
From Coq Require Import Bool.
From Fusecert Require Import Order.
From Fusecert Require Export Steps.

Lemma test_result (b c : bool) (P R : Prop) : (if b then P else R) -> b = c -> if c then P else R.
Proof. now intros H <-. Qed.

Lemma reflected {b : bool} {P : Prop} : reflect P b -> if b then P else ~ P.
Proof. now intros []. Qed.

Lemma specified {b : bool} {P R : Prop} : BoolSpec P R b -> if b then P else R.
Proof. now intros []. Qed.

Lemma lessb_result a b : if lessb a b then a <o b else b <=o a.
Proof. destruct (lessb_spec a b); ord. Qed.

Ltac spec_of_test test :=
  lazymatch test with
  | number_ltb ?x ?y => constr:(number_ltb_spec x y)
  | number_leb ?x ?y => constr:(number_leb_spec x y)
  | number_eqb ?x ?y => constr:(number_eqb_spec x y)
  | is_dyadic ?x => constr:(is_dyadic_spec x)
  | is_integer ?x => constr:(is_integer_spec x)
  | is_valid_fuse ?x ?y => constr:(is_valid_fuse_spec x y)
  | lessb ?a ?b => constr:(lessb_result a b)
  | equalb ?a ?b => constr:(reflected (equalb_spec a b))
  | is_zero ?a => constr:(reflected (is_zero_spec a))
  | Z.ltb ?m ?n => constr:(specified (Z.ltb_spec m n))
  | Z.leb ?m ?n => constr:(specified (Z.leb_spec m n))
  | Z.eqb ?m ?n => constr:(reflected (Z.eqb_spec m n))
  | Pos.ltb ?m ?n => constr:(specified (Pos.ltb_spec m n))
  | Pos.leb ?m ?n => constr:(specified (Pos.leb_spec m n))
  | Pos.eqb ?m ?n => constr:(reflected (Pos.eqb_spec m n))
  end.

(** Splits a hypothesis into its parts, and turns the outcome of a test into a statement. *)
Ltac learn H :=
  lazymatch type of H with
  | True => clear H
  | _ /\ _ => let G := fresh in destruct H as [H G]; learn H; learn G
  | exists n, _ => let n := fresh n in destruct H as [n H]; learn H
  | established _ => cbv beta iota delta [established holds fields view all_normal] in H; learn H
  | decides true ?P => change P in H; autorewrite with value in H
  | decides false ?P => change (~ P) in H; autorewrite with value in H
  | ?b = ?b :> bool => clear H
  | true = false => discriminate H
  | false = true => discriminate H
  | _ && _ = true => apply andb_prop in H; learn H
  | _ || _ = false => apply orb_false_elim in H; learn H
  | _ && _ = false => apply andb_false_elim in H; destruct H as [H|H]; learn H
  | _ || _ = true => apply orb_prop in H; destruct H as [H|H]; learn H
  | negb ?b = true => apply (proj1 (negb_true_iff b)) in H; learn H
  | negb ?b = false => apply (proj1 (negb_false_iff b)) in H; learn H
  | ?test = ?outcome :> bool =>
    tryif is_var test then subst test
    else (try (let spec := spec_of_test test in
               lazymatch type of spec with if _ then ?P else ?R =>
                 generalize (test_result test outcome P R spec H); clear H; intros H; cbv beta iota in H; learn H
               end))
  | _ => try autorewrite with value in H
  end.

Ltac learn_answers :=
  repeat match goal with H : decides true _ |- _ => learn H | H : decides false _ |- _ => learn H end.

Ltac split_test test := let H := fresh in destruct test eqn:H; learn H; learn_answers.

Ltac head_of term := lazymatch term with ?f _ => head_of f | _ => term end.

(** Introduces the result of a step, and its parts if the rest of the rule names them. *)
Ltac name_result P :=
  match P with
  | fun _ => yields (uncurry (uncurry (fun x y z => _)) _) _ =>
    let x := fresh x in let y := fresh y in let z := fresh z in intros [[x y] z]
  | fun _ => yields (uncurry (fun x y => _) _) _ => let x := fresh x in let y := fresh y in intros [x y]
  | fun _ : unit => _ => intros []
  | fun x => _ => let x := fresh x in intros x
  | _ => intro
  end.

(** [use lemma] takes the next step by a lemma [yields step P]. Its premises become goals. *)
Ltac use_with tactic :=
  lazymatch goal with |- yields _ ?P =>
    eapply yields_weaken; [tactic tt | name_result P; let H := fresh in intros H; cbv beta iota in H; cbv beta; learn H]
  end.

Tactic Notation "use" uconstr(lemma) := use_with ltac:(fun _ => eapply lemma).

Ltac follow_step :=
  lazymatch goal with
  | |- yields (bind ?m ?k) ?P =>
    let x := match k with (fun x => _) => fresh x | _ => fresh "result" end in
    apply yields_bind; change (yields m (fun x => yields (k x) P))
  | |- yields (give _) _ => apply yields_give; cbv beta
  | |- yields refuse _ => apply yields_refuse
  | |- yields (let x := ?value in @?k x) ?P => change (yields (k value) P); cbv beta
  | |- yields ((fun _ => _) _) _ => cbv beta
  | |- yields (uncurry ?k (?x, ?y)) ?P => change (yields (k x y) P); cbv beta
  | |- yields (uncurry ?k (?x, ?y) ?z) ?P => change (yields (k x y z) P); cbv beta
  | |- yields (uncurry _ ?x) _ => destruct x eqn:?
  | |- yields (match ?x with _ => _ end) _ =>
    lazymatch type of x with
    | bool => split_test x
    | _ => tryif is_var x then destruct x else destruct x eqn:?
    end
  | |- yields ?m _ =>
    first [use_with ltac:(fun _ => solve [eauto 3 with steps nocore]) | let f := head_of m in unfold f at 1]
  end.

(** Replaces each number by its value. *)
Ltac forget_numbers :=
  repeat match goal with x : number |- _ =>
    let q := fresh in set (q := value_of x) in *; clearbody q; clear x; rename q into x
  end.

Ltac finish_path :=
  cbv beta iota delta [holds];
  lazymatch goal with
  | |- decides true _ => idtac
  | |- decides false _ => idtac
  | |- decides ?answer _ => split_test answer
  | _ => idtac
  end;
  lazymatch goal with
  | |- decides true ?P => change P
  | |- decides false ?P => change (~ P)
  | _ => idtac
  end;
  autorewrite with value; forget_numbers.

Ltac follow :=
  intros; repeat follow_step; lazymatch goal with |- yields _ _ => idtac | _ => finish_path end.
