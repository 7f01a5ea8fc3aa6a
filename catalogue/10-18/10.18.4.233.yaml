format: 1
label: "10.18.4.233"
order: 10
weight: 18
max_entry: 4
representative: [[-4,-1,-1,0,0,0,0,0,0,0], [-1,2,2,-2,-2,-1,0,0,0,0], [-1,2,2,2,2,1,0,0,0,0], [0,-2,2,-1,1,0,-2,-2,0,0], [0,-1,1,-1,1,0,0,3,-2,-1], [0,-1,1,-1,1,0,3,0,1,2], [0,-1,1,1,-1,0,-1,2,3,0], [0,-1,1,1,-1,0,2,-1,0,-3], [0,-1,1,2,-2,0,0,0,-2,2], [0,0,0,-1,-1,4,0,0,0,0]]
primitive: true
components: ["10.18.4.233"]
transpose: "10.18.4.278"
cardinality: "431495231569920000"
automorphism_group:
  order: "32"
  id: "32.22"
  structure: "C2 x ((C4 x C2) : C2)"
  generators: [{rows: [10,-2,3,-9,-7,-8,5,6,4,1], columns: [-6,4,5,3,2,-1,10,-9,8,-7]}, {rows: [1,2,3,4,6,5,8,7,9,10], columns: [1,2,3,4,5,6,8,7,-10,-9]}, {rows: [1,3,2,4,5,6,7,8,9,-10], columns: [1,2,3,-5,-4,-6,7,8,9,10]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
