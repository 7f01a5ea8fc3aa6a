format: 1
label: "8.15.2.11"
order: 8
weight: 15
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,0,0], [-2,0,2,-1,0,1,-2,-1], [-2,2,0,0,-1,1,2,1], [-1,-1,-1,2,2,2,0,0], [-1,0,1,2,0,-2,-1,2], [-1,1,0,0,2,-2,1,-2], [0,-2,2,1,-1,0,2,-1], [0,-1,1,-2,2,0,1,2]]
primitive: true
components: ["8.15.2.11"]
transpose: "8.15.2.10"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.44"
  structure: "(C2 x Q8) : C2"
  generators: [{rows: [4,-5,-6,-1,2,3,8,-7], columns: [-6,-5,-4,3,2,1,8,-7]}, {rows: [2,-1,7,5,-4,8,-3,-6], columns: [-3,7,1,-6,8,4,-2,-5]}, {rows: [1,3,2,4,6,5,-7,-8], columns: [1,3,2,5,4,6,-7,-8]}]
transpose_witness: {rows: [1,7,-3,4,8,-6,2,5], columns: [2,1,3,5,4,6,-7,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
