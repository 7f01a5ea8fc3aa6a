format: 1
label: "8.20.4.254"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-2,0,0,0,0,0,0], [-2,4,0,0,0,0,0,0], [0,0,-3,-3,-1,-1,0,0], [0,0,-2,2,-1,1,-3,-1], [0,0,-2,2,1,-1,1,3], [0,0,-1,-1,3,3,0,0], [0,0,-1,1,-2,2,3,-1], [0,0,-1,1,2,-2,1,-3]]
primitive: false
components: ["2.20.4.1", "6.20.3.5"]
transpose: "8.20.4.252"
cardinality: "1664719257600"
automorphism_group:
  order: "64"
  id: "64.58"
  structure: "C4 x ((C4 x C2) : C2)"
  generators: [{rows: [2,-1,3,4,5,6,7,8], columns: [-2,1,3,4,5,6,7,8]}, {rows: [1,2,3,-5,-4,6,-8,-7], columns: [1,2,4,3,5,6,8,7]}, {rows: [1,2,-6,-7,8,3,-4,5], columns: [1,2,6,5,-3,-4,7,-8]}]
transpose_witness: {rows: [1,2,7,3,-4,8,5,-6], columns: [1,2,4,-7,-8,-5,3,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
