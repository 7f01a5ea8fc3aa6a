format: 1
label: "8.15.2.10"
order: 8
weight: 15
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,0,0], [-2,0,2,-1,0,1,-2,-1], [-2,2,0,-1,1,0,2,1], [-1,-1,0,2,2,0,-1,2], [-1,0,1,2,0,-2,1,-2], [-1,1,-1,2,-2,2,0,0], [0,-2,2,0,-1,1,2,1], [0,-1,-1,0,2,2,1,-2]]
primitive: true
components: ["8.15.2.10"]
transpose: "8.15.2.11"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.44"
  structure: "(C2 x Q8) : C2"
  generators: [{rows: [4,-8,-5,-2,7,3,6,-1], columns: [-8,-4,-5,7,1,2,6,-3]}, {rows: [3,7,-2,5,8,-4,1,6], columns: [-7,1,-2,-8,4,-5,-3,-6]}, {rows: [2,1,3,4,6,5,-7,-8], columns: [1,7,-3,4,8,-6,2,5]}]
transpose_witness: {rows: [1,-2,-7,4,-5,-8,-3,-6], columns: [3,2,1,6,5,4,-7,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
